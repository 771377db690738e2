//! Results go to standard output, messages to standard error, and progress to a terminal only.

use super::failure::Failure;
use crate::export::printable;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

pub fn print(text: impl Display) -> Result<(), Failure> {
    print_bytes(text.to_string().as_bytes())
}

pub fn print_bytes(bytes: &[u8]) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        // A reader that has seen enough, such as `head`, is no failure.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::failed(format!("cannot write to standard output: {error}")))
        }
        _ => Ok(()),
    }
}

pub fn tell(message: impl Display) {
    let lines: Vec<String> = message.to_string().lines().map(|line| printable(line, 2000)).collect();
    // With standard error closed there is nobody left to tell.
    let _ = io::stderr().write_all(format!("wedcert: {}\n", lines.join("\n")).as_bytes());
}

/// Shows a spinner once the work has taken long enough to wonder about.
pub fn while_busy<T>(task: &'static str, work: impl FnOnce() -> T) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    let (running, finished) = mpsc::channel::<()>();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let is_running =
                |wait| finished.recv_timeout(Duration::from_millis(wait)) == Err(RecvTimeoutError::Timeout);
            if is_running(500) {
                let spinner = styled(ProgressBar::new_spinner(), "{spinner} {msg}, {elapsed}").with_message(task);
                while is_running(100) {
                    spinner.tick();
                }
            }
        });
        let _running = running;
        work()
    })
}

pub fn progress_bar(groups: usize) -> ProgressBar {
    let bar = styled(ProgressBar::new(groups as u64), "{wide_bar} {pos} of {len} groups, {elapsed}");
    if !bar.is_hidden() {
        bar.enable_steady_tick(Duration::from_millis(500));
    }
    bar
}

fn styled(bar: ProgressBar, template: &str) -> ProgressBar {
    bar.with_style(ProgressStyle::with_template(template).expect("it is well formed"))
        .with_finish(ProgressFinish::AndClear)
}
