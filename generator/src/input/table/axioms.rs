//! Checks that a table is a group's, in n² log n steps.

use super::layout::Table;
use super::not_a_table;
use crate::input::cayley::{CayleyGraph, GreedyChoice};
use crate::input::error::{Cause, InputError, quoted};

/// The generators, each the first row outside the subgroup of those before it, and the graph on them.
pub(super) fn check_group(table: &Table) -> Result<(Vec<usize>, CayleyGraph), InputError> {
    let order = table.order();
    check_cancellation(table, "row", |g, h| (g, h))?;
    check_cancellation(
        table,
        "column; if the rows are permutations to generate a group, put them in Group(…)",
        |h, g| (g, h),
    )?;
    // Light's test: the elements that associate in the middle are closed under products, so generators are enough.
    // In a Latin square even one such element makes an identity, so without an identity the first test fails.
    let Some(identity) = (0..order).find(|&e| (0..order).all(|g| table.product(e, g) == g && table.product(g, e) == g))
    else {
        check_associative(table, 0)?;
        return Err(Cause::NotATable("no element is the identity".into()).into());
    };
    let mut choice = GreedyChoice::new(identity, order);
    let mut generators = Vec::new();
    for g in (0..order).filter(|&g| choice.offer(g, |g, h| table.product(g, h))) {
        check_associative(table, g)?;
        generators.push(g);
    }
    let graph = CayleyGraph::dense_orbit(identity, order, generators.len(), |g, i| table.product(g, generators[i]));
    Ok((generators, graph))
}

/// Checks that no line repeats an element. `factors(line, position)` gives the row and column of a cell.
fn check_cancellation(
    table: &Table,
    line_name: &str,
    factors: fn(usize, usize) -> (usize, usize),
) -> Result<(), InputError> {
    let mut last_seen_in = vec![usize::MAX; table.order()];
    for line in 0..table.order() {
        for (g, h) in (0..table.order()).map(|position| factors(line, position)) {
            if std::mem::replace(&mut last_seen_in[table.product(g, h)], line) == line {
                let cell = table.cell(g, h);
                return Err(not_a_table(format!("{} appears twice in this {line_name}", quoted(cell)), cell));
            }
        }
    }
    Ok(())
}

fn check_associative(table: &Table, middle: usize) -> Result<(), InputError> {
    for g in 0..table.order() {
        let front = table.product(g, middle);
        for h in 0..table.order() {
            let (left, right) = (table.product(front, h), table.product(g, table.product(middle, h)));
            if left != right {
                let [a, b, c, left, right] = [g, middle, h, left, right].map(|g| table.labels[g].escape_debug());
                let triple = format!("({a}·{b})·{c} = {left} but {a}·({b}·{c}) = {right}");
                return Err(Cause::NotAssociative(triple).at(table.cell(front, h)));
            }
        }
    }
    Ok(())
}
