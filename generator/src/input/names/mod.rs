pub(super) mod extraspecial;
