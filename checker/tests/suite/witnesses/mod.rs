pub mod pair;
pub mod schur_index;
pub mod splitting;
