pub mod elementary;
pub mod independence;
pub mod modular;
