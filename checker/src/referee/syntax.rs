//! The two forms in which a referee gives a group. What might be read in two ways is refused.

use crate::error::Error;
use crate::limits::{MAX_GENERATORS, MAX_ORDER, limit};

pub enum Given {
    /// Permutations of 0, 1, …, all of one length.
    Permutations(Vec<Vec<usize>>),
    /// A square table of the numbers 0, 1, ….
    Table(Vec<Vec<usize>>),
}

fn unreadable<T>(cause: impl std::fmt::Display) -> Result<T, Error> {
    let forms = "give permutations as in [(1,2,3),(1,2)], or a square table of numbers";
    Err(Error::Unreadable(format!("the group: {cause}; {forms}")))
}

pub fn parse(text: &str) -> Result<Given, Error> {
    // Comments begin with # in GAP and with // in Magma. GAP breaks a long line with a backslash.
    let text = text.replace("\r\n", "\n");
    let lines = text.split(['\n', '\r']).flat_map(|line| line.split('#').take(1));
    let text = lines.flat_map(|line| line.split("//").take(1)).collect::<Vec<_>>().join("\n").replace("\\\n", "");
    let text = text.split_once(":=").map_or(text.as_str(), |(name, value)| {
        if name.trim().chars().all(char::is_alphanumeric) { value } else { &text }
    });
    let text = text.trim().trim_end_matches(';').trim();
    let list = inside(text, "Group(", ")").unwrap_or(text);
    let list = inside(list, "[", "]").unwrap_or(list);
    match list.is_empty() || list.starts_with('(') {
        true if list == text && text.contains('\n') => unreadable("permutations on several lines need [ ] around them"),
        true => permutations(list),
        false => table(list),
    }
}

fn inside<'t>(text: &'t str, open: &str, close: &str) -> Option<&'t str> {
    Some(text.strip_prefix(open)?.strip_suffix(close)?.trim())
}

fn numbers(text: &str) -> Result<Vec<usize>, Error> {
    let words = text.split(|c: char| c == ',' || c == ';' || c.is_whitespace()).filter(|word| !word.is_empty());
    let excerpt = |word: &str| word.chars().take(20).collect::<String>();
    words.map(|word| word.parse().or_else(|_| unreadable(format!("{:?} is no number", excerpt(word))))).collect()
}

/// Generators are separated by commas, and each is a product of disjoint cycles.
fn permutations(mut text: &str) -> Result<Given, Error> {
    let mut generators: Vec<Vec<Vec<usize>>> = vec![Vec::new()];
    while !text.is_empty() {
        let Some((cycle, rest)) = text.strip_prefix('(').and_then(|text| text.split_once(')')) else {
            return unreadable(format!("a cycle is due in generator {}", generators.len()));
        };
        let cycle = numbers(cycle)?;
        if let [point] = cycle[..] {
            return unreadable(format!("({point}) has one point: leave it out, or separate its digits"));
        }
        generators.last_mut().expect("it starts with one").push(cycle);
        text = rest.trim_start();
        if let Some(rest) = text.strip_prefix(',') {
            generators.push(Vec::new());
            text = rest.trim_start();
        }
        limit("generators", generators.len(), MAX_GENERATORS)?;
    }
    generators.retain(|cycles| !cycles.is_empty());
    let largest = generators.iter().flatten().flatten().copied().max().unwrap_or(0);
    limit("as a point", largest, MAX_ORDER)?;
    let mut permutations = Vec::new();
    for (i, cycles) in generators.iter().enumerate() {
        let (mut images, mut is_met): (Vec<usize>, _) = ((0..=largest).collect(), vec![false; largest + 1]);
        for (&point, &next) in cycles.iter().flat_map(|cycle| cycle.iter().zip(cycle.iter().cycle().skip(1))) {
            if std::mem::replace(&mut is_met[point], true) {
                return unreadable(format!("generator {} has the point {point} twice", i + 1));
            }
            images[point] = next;
        }
        permutations.push(images);
    }
    Ok(Given::Permutations(permutations))
}

/// Rows are lines or bracketed lists, and the elements are numbered from 0 or from 1.
fn table(text: &str) -> Result<Given, Error> {
    let separators: &[char] = if text.starts_with('[') { &['[', ']'] } else { &['\n'] };
    let rows = text.split(separators).map(numbers).filter(|row| !matches!(row.as_deref(), Ok([])));
    let mut rows = rows.collect::<Result<Vec<_>, _>>()?;
    let (n, first) = (rows.len(), usize::from(rows.iter().flatten().all(|&entry| entry > 0)));
    for (i, row) in rows.iter_mut().enumerate() {
        if row.len() != n || row.iter().any(|&entry| entry >= n + first) {
            return unreadable(format!("row {} is not {n} of the numbers {first} to {}", i + 1, n + first - 1));
        }
        row.iter_mut().for_each(|entry| *entry -= first);
    }
    Ok(Given::Table(rows))
}
