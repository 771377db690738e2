//! That the certificate is about the referee's own group.

mod syntax;

use crate::core::group::Group;
use crate::core::partition::Partition;
use crate::encoding::text;
use crate::error::{Error, require};
use crate::limits::{MAX_FILE_BYTES, MAX_GENERATORS, limit};

/// The referee's own permutation generators or multiplication table, with a map to the certificate's group.
#[derive(Clone, Debug)]
pub struct OwnGroup {
    /// Permutations of 0, 1, …; of a table, the columns of its generators.
    generators: Vec<Vec<usize>>,
    table: Option<Vec<Vec<usize>>>,
    images: Option<Vec<usize>>,
}

impl OwnGroup {
    /// Reads the file of a group. Its generators correspond to the certificate's columns, in order.
    pub fn from_bytes(bytes: &[u8]) -> Result<OwnGroup, Error> {
        limit("bytes in the file", bytes.len(), MAX_FILE_BYTES)?;
        let (generators, table) = match syntax::parse(&text(bytes)?)? {
            syntax::Given::Permutations(generators) => (generators, None),
            syntax::Given::Table(table) => (generating_columns(&table)?, Some(table)),
        };
        Ok(OwnGroup { generators, table, images: None })
    }

    /// Lets the generators correspond to other elements instead: a JSON list, as `wedcert match` writes it.
    pub fn with_map(self, bytes: &[u8]) -> Result<OwnGroup, Error> {
        limit("bytes in the file", bytes.len(), MAX_FILE_BYTES)?;
        let images = serde_json::from_str(&text(bytes)?);
        let images = images.map_err(|error| Error::Unreadable(format!("the map is no list of elements: {error}")))?;
        Ok(OwnGroup { images: Some(images), ..self })
    }

    /// Isomorphism: the images generate G, and taking them to the permutations is a faithful action of G.
    pub(crate) fn verify_isomorphic(&self, group: &Group) -> Result<(), Error> {
        let (images, count, n) =
            (self.images.as_ref().unwrap_or(&group.generators), self.generators.len(), group.order);
        let advice = "`wedcert match` finds a map between other generators";
        require!(images.len() == count, Isomorphism, "{count} generators, but {} images; {advice}", images.len());
        let generated = group.subgroup(images)?.elements.len();
        require!(generated == n, Isomorphism, "the images generate {generated} of {n} elements; {advice}");

        let degree = self.generators.first().map_or(1, Vec::len);
        let (mut is_met, mut fixes_bases) = (vec![false; degree], vec![true; n]);
        for base in 0..degree {
            if is_met[base] || self.generators.iter().all(|permutation| permutation[base] == base) {
                continue;
            }
            group.charge(n, count + 2)?;
            let (mut point, mut pending) = (vec![usize::MAX; n], vec![0]);
            point[0] = base;
            while let Some(g) = pending.pop() {
                (is_met[point[g]], fixes_bases[g]) = (true, fixes_bases[g] && point[g] == base);
                for (&image, permutation) in images.iter().zip(&self.generators) {
                    let (product, moved) = (group.mul(g, image), permutation[point[g]]);
                    if point[product] == usize::MAX {
                        point[product] = moved;
                        pending.push(product);
                    }
                    require!(point[product] == moved, Isomorphism, "the generators break a relation of G; {advice}");
                }
            }
        }
        // An element acts trivially if and only if all its conjugates fix a point of each orbit.
        let classes = Partition::classes(group, &[])?;
        let trivial = classes.blocks.iter().filter(|class| class.iter().all(|&g| fixes_bases[g])).count();
        require!(trivial == 1, Isomorphism, "the group is a proper quotient of the certificate's");
        self.table.as_ref().map_or(Ok(()), |table| verify_associative(table, &self.generators))
    }
}

/// The columns of those elements, in the table's order, that the earlier ones do not generate.
fn generating_columns(table: &[Vec<usize>]) -> Result<Vec<Vec<usize>>, Error> {
    let n = table.len();
    let identity = (0..n).find(|&e| (0..n).all(|g| table[e][g] == g && table[g][e] == g));
    let identity = identity.ok_or_else(|| Error::Unreadable("the table has no identity".into()))?;
    let (mut columns, mut reached) = (Vec::<Vec<usize>>::new(), vec![false; n]);
    reached[identity] = true;
    while let Some(s) = reached.iter().position(|&reached| !reached) {
        columns.push(table.iter().map(|row| row[s]).collect());
        limit("generators", columns.len(), MAX_GENERATORS)?;
        let mut pending: Vec<usize> = (0..n).filter(|&g| reached[g]).collect();
        while let Some(g) = pending.pop() {
            let products = columns.iter().map(|column| column[g]);
            pending.extend(products.filter(|&product| !std::mem::replace(&mut reached[product], true)));
        }
    }
    Ok(columns)
}

/// Light's test: (ab)s = a(bs) for each generator s makes the whole table associative.
fn verify_associative(table: &[Vec<usize>], columns: &[Vec<usize>]) -> Result<(), Error> {
    for column in columns {
        for (a, row) in table.iter().enumerate() {
            let associates = row.iter().zip(column).all(|(&ab, &bs)| column[ab] == row[bs]);
            require!(associates, Isomorphism, "the table is not associative in row {}", a + 1);
        }
    }
    Ok(())
}
