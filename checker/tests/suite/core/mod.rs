pub mod component;
pub mod element;
pub mod group;
pub mod integrality;
pub mod matrix_units;
