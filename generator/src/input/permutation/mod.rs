pub(super) mod chain;
