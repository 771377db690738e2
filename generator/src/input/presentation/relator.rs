//! Puts relators into the form that enumerates fastest. The group is unchanged.

use super::{Letter, Word};

pub(super) struct Relator {
    pub word: Word,
    /// The length of the shortest word of which this is a power.
    pub period: usize,
}

pub(super) fn inverse(word: &[Letter]) -> Word {
    word.iter().rev().map(|letter| letter ^ 1).collect()
}

/// The relators cyclically reduced, with exponents as small as the orders of the generators allow, shortest first.
pub(super) fn prepare(words: Vec<Word>) -> Vec<Relator> {
    let mut words: Vec<Word> = words.iter().map(|word| cyclically_reduced(word)).collect();
    let is_power_of_letter = |word: &Word| !word.is_empty() && word.iter().all(|&letter| letter == word[0]);
    let mut orders = [usize::MAX; 1 << (Letter::BITS - 1)];
    for word in words.iter().filter(|word| is_power_of_letter(word)) {
        let order = &mut orders[usize::from(word[0] / 2)];
        *order = word.len().min(*order);
    }
    for word in words.iter_mut().filter(|word| !is_power_of_letter(word)) {
        let shortened = word.chunk_by(Letter::eq).flat_map(|run| {
            let order = orders[usize::from(run[0] / 2)];
            let exponent = run.len() % order;
            if exponent > order / 2 {
                std::iter::repeat_n(run[0] ^ 1, order - exponent)
            } else {
                std::iter::repeat_n(run[0], exponent)
            }
        });
        *word = cyclically_reduced(&shortened.collect::<Word>());
    }
    words.retain(|word| !word.is_empty());
    words.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    words.dedup();
    words.into_iter().map(|word| Relator { period: period(&word), word }).collect()
}

fn cyclically_reduced(word: &[Letter]) -> Word {
    let mut reduced = Word::new();
    for &letter in word {
        if reduced.pop_if(|last| *last == letter ^ 1).is_none() {
            reduced.push(letter);
        }
    }
    let cancelling = reduced.iter().zip(reduced.iter().rev()).take_while(|&(&first, &last)| first == last ^ 1).count();
    reduced[cancelling..reduced.len() - cancelling].to_vec()
}

fn period(word: &[Letter]) -> usize {
    let length = word.len();
    (1..length).find(|&shift| length.is_multiple_of(shift) && word[shift..] == word[..length - shift]).unwrap_or(length)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn relators_are_reduced_shortened_and_sorted() {
        // a⁵, b a⁴ b a⁴, a (b b⁻¹ b³) a⁻¹ and a a⁻¹.
        let words = vec![vec![0; 5], vec![2, 0, 0, 0, 0, 2, 0, 0, 0, 0], vec![0, 2, 3, 2, 2, 2, 1], vec![0, 1]];
        let relators: Vec<_> = prepare(words).into_iter().map(|relator| (relator.word, relator.period)).collect();
        assert_eq!(relators, [(vec![2; 3], 1), (vec![2, 1, 2, 1], 2), (vec![0; 5], 1)]);
    }
}
