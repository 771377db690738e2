//! The group of a table, and its subgroups.

use crate::error::{Error, require};
use crate::limits::{MAX_GENERATORS, MAX_ORDER, Meter, limit};

pub struct Group {
    pub order: usize,
    pub generators: Vec<usize>,
    /// Some rows of the table, among them the generators'. A large table is never held whole.
    rows: Vec<Vec<u32>>,
    /// To multiply by g on the left, apply the rows `words[g]` in turn.
    words: Vec<Vec<usize>>,
    longest_word: usize,
    inverses: Vec<usize>,
    pub meter: Meter,
}

#[derive(Clone)]
pub struct Subgroup {
    pub generators: Vec<usize>,
    pub elements: Vec<usize>,
    pub contains: Vec<bool>,
}

impl Group {
    pub fn verify(order: usize, columns: &[Vec<u32>], meter: Meter) -> Result<Group, Error> {
        limit("elements in the group", order, MAX_ORDER)?;
        limit("columns in the table", columns.len(), MAX_GENERATORS)?;
        let tree = spanning_tree(order, columns)?;
        let row = |g: usize| {
            let mut row = vec![u32::try_from(g).expect("the order is limited")];
            tree.iter().for_each(|&(parent, column)| row.push(column[row[parent] as usize]));
            row
        };

        // TableRegular: the left multiplication by each generator commutes with each column.
        let generators: Vec<usize> = columns.iter().map(|column| column[0] as usize).collect();
        let mut rows: Vec<Vec<u32>> = generators.iter().map(|&s| row(s)).collect();
        for (row, s) in rows.iter().zip(&generators) {
            for (column, t) in columns.iter().zip(&generators) {
                for g in 0..order {
                    let associates = row[column[g] as usize] == column[row[g] as usize];
                    require!(associates, TableRegular, "({s}·{g})·{t} is not {s}·({g}·{t})");
                }
            }
        }

        // Further rows only shorten the words. Cubes are spread well, even in a cyclic group.
        match order {
            ..=1024 => rows.extend((0..order).map(row)),
            _ => rows.extend((0..96usize).map(|i| row((i + 100).pow(3) % order))),
        }
        let words = shortest_words(order, &rows)?;
        let longest_word = words.iter().map(Vec::len).max().unwrap_or(0).max(1);
        let mut group = Group { order, generators, rows, words, longest_word, inverses: vec![0], meter };
        for &(parent, column) in &tree {
            let generator_inverse = group.power(column[0] as usize, order - 1);
            group.inverses.push(group.mul(generator_inverse, group.inverses[parent]));
        }
        Ok(group)
    }

    pub fn mul(&self, g: usize, h: usize) -> usize {
        self.words[g].iter().fold(h, |x, &row| self.rows[row][x] as usize)
    }

    pub fn inverse(&self, g: usize) -> usize {
        self.inverses[g]
    }

    /// t⁻¹gt.
    pub fn conjugate(&self, g: usize, t: usize) -> usize {
        self.mul(self.inverse(t), self.mul(g, t))
    }

    pub fn power(&self, g: usize, exponent: usize) -> usize {
        let Some(top) = exponent.checked_ilog2() else { return 0 };
        (0..top).rev().fold(g, |x, bit| self.mul(x, if exponent >> bit & 1 == 1 { self.mul(g, x) } else { x }))
    }

    /// Charges for this many products of group elements, times this many.
    pub fn charge(&self, products: usize, times: usize) -> Result<(), Error> {
        self.meter.charge(&[products, times, self.longest_word])
    }

    /// ElementRange: each number is below the order.
    pub fn check_elements(&self, elements: &[usize]) -> Result<(), Error> {
        for g in elements {
            require!(*g < self.order, ElementRange, "there is no element {g} in a group of order {}", self.order);
        }
        Ok(())
    }

    pub fn subgroup(&self, generators: &[usize]) -> Result<Subgroup, Error> {
        limit("generators of a subgroup", generators.len(), 2 * MAX_GENERATORS)?;
        self.check_elements(generators)?;
        self.charge(self.order, generators.len() + 1)?;
        let (mut elements, mut contains, mut next) = (vec![0], vec![false; self.order], 0);
        contains[0] = true;
        while let Some(&g) = elements.get(next) {
            let products = generators.iter().map(|&s| self.mul(s, g));
            elements.extend(products.filter(|&product| !std::mem::replace(&mut contains[product], true)));
            next += 1;
        }
        Ok(Subgroup { generators: generators.to_vec(), elements, contains })
    }

    pub fn normalizes(&self, elements: &[usize], subgroup: &Subgroup) -> bool {
        elements.iter().all(|&t| subgroup.generators.iter().all(|&g| subgroup.contains[self.conjugate(g, t)]))
    }
}

impl Subgroup {
    pub fn includes(&self, elements: &[usize]) -> bool {
        elements.iter().all(|&g| self.contains[g])
    }
}

/// For each element but 0, in order: an earlier element, and the column that takes that one to it.
fn spanning_tree(order: usize, columns: &[Vec<u32>]) -> Result<Vec<(usize, &Vec<u32>)>, Error> {
    // TablePermutations: each column is a permutation of the elements.
    for (i, column) in columns.iter().enumerate() {
        let mut unmet = vec![true; order];
        let is_new = |&g: &u32| unmet.get_mut(g as usize).is_some_and(std::mem::take);
        let permutes = column.len() == order && column.iter().all(is_new);
        require!(permutes, TablePermutations, "column {i} is no permutation of {order} elements");
    }
    // TableNumbering: a breadth-first search from 0 meets all the elements, in ascending order.
    require!(order > 0, TableNumbering, "the order is 0");
    let mut tree = Vec::new();
    for g in 0..order {
        require!(g <= tree.len(), TableNumbering, "the generators do not reach element {g}");
        for column in columns {
            let (product, due) = (column[g] as usize, tree.len() + 1);
            require!(product <= due, TableNumbering, "element {product} is met before element {due}");
            tree.extend((product == due).then_some((g, column)));
        }
    }
    Ok(tree)
}

fn shortest_words(order: usize, rows: &[Vec<u32>]) -> Result<Vec<Vec<usize>>, Error> {
    let (mut words, mut reached, mut next) = (vec![Vec::new(); order], vec![0], 0);
    while reached.len() < order {
        let g = reached[next];
        for (i, row) in rows.iter().enumerate() {
            let product = row[g] as usize;
            if product != 0 && words[product].is_empty() {
                words[product] = [words[g].as_slice(), &[i]].concat();
                limit("stored rows in a word for one element", words[product].len(), 64)?;
                reached.push(product);
            }
        }
        next += 1;
    }
    Ok(words)
}
