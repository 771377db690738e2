//! The command `wedcert`.

fn main() -> std::process::ExitCode {
    wedcert::command_line()
}
