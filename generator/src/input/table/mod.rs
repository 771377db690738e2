//! Multiplication tables.

mod axioms;
mod grid;
mod layout;

use super::error::{Cause, InputError, expected};
use super::syntax::{Expr, Head};
use super::{GroupInput, permutation};

/// The cells of a row, each a slice of the input.
type Row<'a> = Vec<&'a str>;

/// Reads a table laid out in lines and columns. `None` if the text is not laid out so.
pub(super) fn read_grid(text: &str) -> Option<Result<GroupInput, InputError>> {
    let rows = grid::rows(text)?;
    Some(match lists_of_images(&rows) {
        Some(lists) => permutation::read_images(&lists).map(|group| {
            group.with_remarks(["the rows are not a square table; each was read as the images of a permutation"])
        }),
        None => read(rows),
    })
}

/// Whether this is a list of n lists, the first of them of n plain entries.
pub(super) fn is_square(expr: &Expr) -> bool {
    let rows = expr.items();
    let is_plain = |cell: &Expr| !matches!(cell.head, Head::List | Head::Tuple) && !super::matrix::mentions_field(cell);
    expr.head == Head::List
        && rows.iter().all(|row| row.head == Head::List)
        && rows.first().is_some_and(|first| first.items().len() == rows.len() && first.items().iter().all(is_plain))
}

/// Reads a table written as a list of lists.
pub(super) fn read_rows(list: &Expr) -> Result<GroupInput, InputError> {
    if let Some(other) =
        [list].into_iter().chain(list.items()).find(|list| list.head != Head::List || list.args.is_empty())
    {
        return Err(expected("a list of rows", other.text));
    }
    read(list.items().iter().map(|row| row.items().iter().map(|cell| cell.text).collect()).collect())
}

fn read(rows: Vec<Row>) -> Result<GroupInput, InputError> {
    let table = layout::table(rows)?;
    let (generators, graph) = axioms::check_group(&table)?;
    let names: Vec<_> =
        generators.iter().map(|&g| Some(table.labels[g]).filter(|label| is_identifier(label))).collect();
    Ok(GroupInput::new(graph, "group given by its table").with_generator_names(names).with_remarks(table.remark))
}

/// A label such as `r²` or `rs` would mislead as a letter of a word.
fn is_identifier(label: &str) -> bool {
    let mut characters = label.chars();
    characters.next().is_some_and(char::is_alphabetic) && characters.all(|c| c.is_ascii_digit())
}

/// The rows as numbers, if they are too few or too many for a table and do not look like a part of one.
fn lists_of_images<'a>(rows: &[Row<'a>]) -> Option<Vec<Vec<(u32, &'a str)>>> {
    let width = rows[0].len();
    if (width..=width + 1).contains(&rows.len()) || rows.iter().any(|row| row.len() != width) {
        return None;
    }
    let numbers =
        |row: &Row<'a>| row.iter().map(|&cell| Some((cell.parse().ok()?, cell))).collect::<Option<Vec<(u32, _)>>>();
    let lists: Vec<_> = rows.iter().map(numbers).collect::<Option<_>>()?;
    let starts_as_table =
        lists[0].is_sorted() && lists[0].iter().zip(&lists[1]).all(|(above, below)| above.0 != below.0);
    let has_row_labels = rows.len() + 1 == width && rows.iter().all(|row| row[1..].contains(&row[0]));
    (!starts_as_table && !has_row_labels).then_some(lists)
}

fn not_a_table(why: String, at: &str) -> InputError {
    Cause::NotATable(why).at(at)
}

#[cfg(test)]
mod tests {
    use crate::input::testing::{columns, element_orders, read, refusal};

    #[test]
    fn every_layout_gives_the_same_group() {
        for text in [
            "0 1 2\n1 2 0\n2 0 1",
            "Addition modulo 3 (from 1)\n\n1, 2, 3\n2, 3, 1\n\n3, 1, 2\n",
            "[[1,2,3], [2,3,1], [3,1,2]]",
            "GroupByMultiplicationTable([[3,1,2], [1,2,3], [2,3,1]]);",
            "[[0 1 2]\n [1 2 0]\n [2 0 1]]",
            "e a b\na b e\nb e a",
            "  e a b\ne e a b\na a b e\nb b e a",
            "*  a b c\n +------\na| a b c\nb| b c a\nc| c a b",
            "| · | e | a | b |\n|---|---|---|---|\n| e | e | a | b |\n| a | a | b | e |\n| b | b | e | a |",
            "sep=;\nMy table;;;\n;;;\n;R²;E;R;\nr;e;r;r²;\ne;r²;e;r;\nr²;r;r²;e;\n;;;\n",
            "\"\",\"(0,0)\",\"(0,1)\",\"(0,2)\"\n\"(0,0)\",\"(0,0)\",\"(0,1)\",\"(0,2)\"\n\"(0,1)\",\"(0,1)\",\"(0,2)\",\"(0,0)\"\n\"(0,2)\",\"(0,2)\",\"(0,0)\",\"(0,1)\"",
            "1\t2\t4\tx\tnote\n1\t2\t4\t1\tfirst\n2\t4\t1\t2\t\n4\t1\t2\t4\tlast",
            "e,a,b\ne,a,b\na,b,e\nb,e,a",
            "0 0 1 2\n1 1 2 0\n2 2 0 1",
            "\\begin{tabular}{c|ccc}\n & $e$ & $a$ & $a^2$ \\\\ \\hline\n$e$ & $e$ & $a$ & $a^2$ \\\\\n$a$ & $a$ & $a^2$ & $e$ \\\\\n$a^2$ & $a^2$ & $e$ & $a$\n\\end{tabular}",
        ] {
            assert_eq!(columns(text), [[1, 2, 0]], "{text}");
        }
        assert_eq!(read("[[1]]").order(), 1);
        assert_eq!(element_orders("* 1 -1\n1 1 -1\n-1 -1 1"), [(1, 1), (2, 1)]);
    }

    #[test]
    fn generators_are_chosen_greedily_in_the_order_of_the_rows() {
        let group = read("* e r s t\ns s t e r\ne e r s t\nt t e r s\nr r s t e");
        assert_eq!(group.generator_names, ["s", "t"]);
        assert_eq!(group.columns, columns("[(0,2)(1,3), (0,3,2,1)]"));
    }

    #[test]
    fn a_row_is_multiplied_by_a_column() {
        let table = "0 1 2 3 4 5\n1 2 0 4 5 3\n2 0 1 5 3 4\n3 5 4 0 2 1\n4 3 5 1 0 2\n5 4 3 2 1 0";
        assert_eq!(columns(table), [[1, 3, 5, 0, 2, 4], [2, 4, 0, 5, 1, 3]]);
    }

    #[test]
    fn what_is_no_group_is_refused_at_its_place() {
        for (text, message) in [
            ("0 1 2\n1 2 0\n2 0 0", "line 3, column 5: not a group table: `0` appears twice in this row"),
            ("0 1 2\n1 2 0\n2 0 7", "line 3, column 5: not a group table: `7` is not one of the elements"),
            ("0 1 2\n1 2\n2 0 1", "line 2, column 1: not a group table: this row has 2 entries, and others have 3"),
            ("0 1 2 3\n1 2 3 0", "line 1, column 1: not a group table: it has 2 rows and 4 columns"),
            ("0 2 1\n1 0 2\n2 1 0", "the product is not associative, for (0·0)·1 = 2 but 0·(0·1) = 1"),
            (
                "0 1 2 3 4\n1 0 4 2 3\n2 3 0 4 1\n3 4 1 0 2\n4 2 3 1 0",
                "the product is not associative, for (1·1)·2 = 2 but 1·(1·2) = 3",
            ),
            ("0 0 0\n0 1 2\n0 2 1", "line 1, column 3: not a group table: `0` appears twice in this row"),
            ("0 1 2\n1 1 2\n2 2 1", "line 2, column 3: not a group table: `1` appears twice in this row"),
            ("0 1\n1 1", "line 2, column 3: not a group table: `1` appears twice in this row"),
            ("e a z\na e z\nz z z", "line 3, column 3: not a group table: `z` appears twice in this row"),
            ("0 1 2\n1 0 2\n0 1 2", "line 3, column 1: not a group table: `0` appears twice in this column"),
            ("0 1 2\n1 2 0 7\n2 0 1", "line 2, column 1: not a group table: this row has 4 entries, and others have 3"),
            (
                "* e a b\ne e a b\nq a b e\nb b e a",
                "line 3, column 1: not a group table: the label `q` is not one of the elements",
            ),
            ("[[2,1,3],[1,3,2],[3,1,2]]", "put them in Group(…)"),
        ] {
            assert!(refusal(text).contains(message), "{}", refusal(text));
        }
    }
}
