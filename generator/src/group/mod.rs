//! A finite group with numbered elements, its subgroups and classes, and its group ring.

mod classes;
mod partition;
mod ring;
mod subgroup;

pub use classes::Classes;
pub use partition::Partition;
pub use ring::RingElement;
pub use subgroup::Subgroup;

/// Up to this order the whole table is stored.
const SMALL: usize = 640;

/// The elements are 0, 1, …, numbered as in a certificate. The identity is 0.
pub struct Group {
    pub order: usize,
    pub generators: Vec<usize>,
    /// For each element but the identity: an earlier one, and the position of the generator that leads from it.
    pub tree: Vec<(usize, usize)>,
    /// The whole table, or some of its rows, one after the other.
    rows: Vec<u32>,
    /// In a large group: the rows that multiply by g on the left, a byte each, counted from 1, lowest byte first.
    words: Vec<u128>,
    inverses: Vec<u32>,
}

impl Group {
    /// From the columns of the generators of a group, numbered breadth first.
    pub fn new(columns: &[Vec<u32>]) -> Group {
        let order = columns.first().map_or(1, Vec::len);
        let mut tree = Vec::with_capacity(order);
        for g in 0..order {
            for (i, column) in columns.iter().enumerate() {
                if column[g] as usize == tree.len() + 1 {
                    tree.push((g, i));
                }
            }
        }
        let generators: Vec<usize> = columns.iter().map(|column| column[0] as usize).collect();
        let mut group = Group { order, generators, tree, rows: Vec::new(), words: Vec::new(), inverses: vec![0] };
        if order <= SMALL {
            group.store_table(columns);
        } else {
            group.store_words(columns);
        }
        let inverses: Vec<usize> = group.generators.iter().map(|&s| group.power(s, order - 1)).collect();
        for g in 1..order {
            let (parent, i) = group.tree[g - 1];
            group.inverses.push(group.mul(inverses[i], group.inverse(parent)) as u32);
        }
        group
    }

    fn row(&self, g: usize, columns: &[Vec<u32>]) -> Vec<u32> {
        let mut row = vec![g as u32; self.order];
        for (h, &(parent, i)) in self.tree.iter().enumerate() {
            row[h + 1] = columns[i][row[parent] as usize];
        }
        row
    }

    fn store_table(&mut self, columns: &[Vec<u32>]) {
        let n = self.order;
        let generator_rows: Vec<Vec<u32>> = self.generators.iter().map(|&s| self.row(s, columns)).collect();
        self.rows = vec![0; n * n];
        self.rows.iter_mut().zip(0..n as u32).for_each(|(entry, g)| *entry = g);
        for (g, &(parent, i)) in self.tree.iter().enumerate() {
            let (earlier, row) = self.rows.split_at_mut((g + 1) * n);
            let parent_row = &earlier[parent * n..][..n];
            row.iter_mut().zip(&generator_rows[i]).for_each(|(entry, &h)| *entry = parent_row[h as usize]);
        }
    }

    /// A few dozen random rows reach every element in a few steps, as a random Cayley graph is an expander.
    fn store_words(&mut self, columns: &[Vec<u32>]) {
        let (n, mut random) = (self.order, crate::arithmetic::random::Random::default());
        let stored: Vec<usize> = self.generators.iter().copied().chain((0..64).map(|_| random.below(n))).collect();
        self.rows = stored.iter().map(|&g| self.row(g, columns)).collect::<Vec<_>>().concat();
        self.words = vec![0; n];
        let (mut reached, mut next) = (vec![0], 0);
        while reached.len() < n {
            let (g, word) = (reached[next], self.words[reached[next]]);
            let shift = (u128::BITS - word.leading_zeros()).next_multiple_of(8);
            for i in 0..stored.len() {
                let product = self.rows[i * n + g] as usize;
                if product != 0 && self.words[product] == 0 {
                    self.words[product] = word | (i as u128 + 1) << shift;
                    reached.push(product);
                }
            }
            next += 1;
        }
    }

    #[inline]
    pub fn mul(&self, g: usize, mut h: usize) -> usize {
        if self.order <= SMALL {
            return self.rows[g * self.order + h] as usize;
        }
        let mut word = self.words[g];
        while word != 0 {
            h = self.rows[(word as u8 as usize - 1) * self.order + h] as usize;
            word >>= 8;
        }
        h
    }

    pub fn inverse(&self, g: usize) -> usize {
        self.inverses[g] as usize
    }

    /// t⁻¹gt.
    pub fn conjugate(&self, g: usize, t: usize) -> usize {
        self.mul(self.inverse(t), self.mul(g, t))
    }

    /// g⁻¹h⁻¹gh.
    pub fn commutator(&self, g: usize, h: usize) -> usize {
        self.mul(self.inverse(g), self.conjugate(g, h))
    }

    pub fn power(&self, g: usize, exponent: usize) -> usize {
        let bits = (0..usize::BITS - exponent.leading_zeros()).rev();
        bits.fold(0, |x, bit| self.mul(x, if exponent >> bit & 1 == 1 { self.mul(g, x) } else { x }))
    }

    /// 1, g, g², … up to the return of 1.
    pub fn powers(&self, g: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(0), move |&x| Some(self.mul(g, x)).filter(|&next| next != 0))
    }
}
