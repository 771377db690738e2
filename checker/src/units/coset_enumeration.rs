//! The index of a subgroup of PSL2(Z) = ⟨S, R | S² = R³ = 1⟩, where T = S·R, by folding its generators.

const S: usize = 0;
const R: usize = 1;

/// Cosets of the subgroup, some known to be equal. A defined edge lies on a whole cycle of its letter.
struct Cosets {
    edges: Vec<[Option<usize>; 2]>,
    equal_to: Vec<usize>,
}

/// Each word is a product of factors T^k·S. Returns `None` if the index is infinite.
pub fn index_in_modular_group<'w>(words: impl Iterator<Item = &'w [i64]>) -> Option<usize> {
    let mut cosets = Cosets { edges: vec![[None; 2]], equal_to: vec![0] };
    for word in words {
        let mut coset = 0;
        for &k in word {
            let t: &[usize] = if k > 0 { &[S, R] } else { &[R, R, S] };
            let letters = (0..k.unsigned_abs()).flat_map(|_| t).chain([&S]);
            coset = letters.fold(coset, |coset, &letter| cosets.follow(coset, letter));
        }
        cosets.merge(coset, 0);
    }
    let live: Vec<usize> = (0..cosets.edges.len()).filter(|&coset| cosets.equal_to[coset] == coset).collect();
    live.iter().all(|&coset| cosets.edges[coset].iter().all(Option::is_some)).then_some(live.len())
}

impl Cosets {
    fn find(&mut self, mut coset: usize) -> usize {
        while self.equal_to[coset] != coset {
            self.equal_to[coset] = self.equal_to[self.equal_to[coset]];
            coset = self.equal_to[coset];
        }
        coset
    }

    /// The coset times the letter. Where that is undefined, new cosets complete the cycle.
    fn follow(&mut self, coset: usize, letter: usize) -> usize {
        let (coset, first_new) = (self.find(coset), self.edges.len());
        if let Some(known) = self.edges[coset][letter] {
            return known;
        }
        let mut last = coset;
        for new in first_new..first_new + if letter == S { 1 } else { 2 } {
            self.edges.push([None; 2]);
            self.equal_to.push(new);
            self.edges[last][letter] = Some(new);
            last = new;
        }
        self.edges[last][letter] = Some(coset);
        first_new
    }

    fn merge(&mut self, a: usize, b: usize) {
        let mut pending = vec![(a, b)];
        while let Some((a, b)) = pending.pop() {
            let (a, b) = (self.find(a), self.find(b));
            if a != b {
                self.equal_to[a] = b;
                for letter in [S, R] {
                    pending.extend(self.edges[a][letter].zip(self.edges[b][letter]));
                    self.edges[b][letter] = self.edges[b][letter].or(self.edges[a][letter]);
                }
            }
        }
    }
}
