//! Bounds on work, counted in steps and not in seconds so that the outcome is the same on every machine.

use super::error::Cause;

pub(super) struct Budget {
    left: u64,
    when_spent: Cause,
}

impl Budget {
    pub fn new(steps: u64, when_spent: Cause) -> Self {
        Self { left: steps, when_spent }
    }

    pub fn spend(&mut self, steps: usize) -> Result<(), Cause> {
        self.left = self.left.checked_sub(steps as u64).ok_or_else(|| self.when_spent.clone())?;
        Ok(())
    }
}
