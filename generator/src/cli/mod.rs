//! The command line. `docs/commands.md` is its manual.

mod arguments;
mod batch;
mod failure;
mod files;
mod terminal;

use crate::export::{self, printable};
use crate::input::GroupInput;
use arguments::{Command, Effort, Reading};
use clap::{CommandFactory, Parser};
use failure::Failure;
use std::path::Path;
use std::process::ExitCode;
use terminal::{print, tell, while_busy};

/// The whole of the program `wedcert`. It is no part of the library's interface.
pub fn command_line() -> ExitCode {
    match run(Command::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            tell(&failure);
            failure.exit_code.into()
        }
    }
}

fn run(command: Command) -> Result<(), Failure> {
    match command {
        Command::Certify { group, output, effort, reading } => certify(&group, &output, &effort, &reading),
        Command::Decompose { group, json, reading } => decompose(&read_group(&group, &reading)?, json),
        Command::Convert { file, output } => {
            files::check_destination(&output)?;
            let (certificate, _) = while_busy("verifying", || files::read_verified(&file))?;
            files::write_certificate(&output, &certificate)
        }
        Command::Batch(batch) => batch.run(),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Command::command(), "wedcert", &mut script);
            terminal::print_bytes(&script)
        }
    }
}

fn read_group(argument: &str, reading: &Reading) -> Result<GroupInput, Failure> {
    let read = || GroupInput::from_argument(argument, &reading.options());
    // A spinner would overwrite what is being typed.
    let group = if argument == "-" { read() } else { while_busy("reading the group", read) }?;
    group.remarks().iter().for_each(tell);
    Ok(group)
}

fn heading(group: &GroupInput) -> String {
    format!("G = {}, of order {}", printable(group.name(), 80), group.order())
}

fn certify(group: &str, output: &Path, effort: &Effort, reading: &Reading) -> Result<(), Failure> {
    files::check_destination(output)?;
    let group = read_group(group, reading)?;
    let certified = while_busy("certifying", || crate::certify(&group, &effort.options()))?;
    files::write_certificate(output, &certified.certificate)?;
    certified.omissions.iter().for_each(tell);
    if files::is_standard_stream(output) {
        return Ok(());
    }
    print(format_args!("{}\n{}", heading(&group), export::summary(&certified.certificate, &certified.verdict)))
}

fn decompose(group: &GroupInput, as_json: bool) -> Result<(), Failure> {
    let decomposition = while_busy("decomposing", || crate::decompose(group))?;
    if as_json {
        return print(serde_json::to_string(&decomposition).expect("every field has a JSON form") + "\n");
    }
    print(format_args!("{}\n{}", heading(group), export::uncertified(&decomposition)))
}
