//! Runs the programs as a user does, in a folder of their own.

use serde_json::Value;
use std::path::PathBuf;
use std::process::Command;
use tempfile::TempDir;
use wedcheck::Certificate;

pub const WEDCERT: &str = env!("CARGO_BIN_EXE_wedcert-under-test");
pub const WEDCHECK: &str = env!("CARGO_BIN_EXE_wedcheck-under-test");

/// A temporary working directory.
pub struct Folder(TempDir);

/// A program that has ended.
#[derive(Debug)]
pub struct Run {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Folder {
    pub fn new() -> Folder {
        Folder(TempDir::new().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    /// The names in a subfolder, sorted.
    pub fn list(&self, name: &str) -> Vec<String> {
        let entries = self.path(name).read_dir().unwrap();
        let mut names: Vec<String> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// Fails if the program is missing.
    pub fn run(&self, command: &mut Command) -> Run {
        let output = command.current_dir(&self.0).output();
        let output = output.unwrap_or_else(|error| panic!("cannot run {:?}: {error}", command.get_program()));
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Run { code: output.status.code(), stdout: text(&output.stdout), stderr: text(&output.stderr) }
    }

    pub fn wedcert(&self, arguments: &[&str]) -> Run {
        self.run(Command::new(WEDCERT).args(arguments))
    }

    pub fn wedcheck(&self, arguments: &[&str]) -> Run {
        self.run(Command::new(WEDCHECK).args(arguments))
    }

    /// Runs a script in the GAP that `WEDCERT_GAP` names, or else in `gap`. An error in it is exit code 1.
    pub fn gap(&self, script: &str) -> Run {
        self.write("script.g", format!("{script}\nQuitGap(0);\n"));
        let program = std::env::var_os("WEDCERT_GAP").unwrap_or("gap".into());
        self.run(Command::new(program).args(["--quitonbreak", "script.g"]))
    }

    /// Writes the certificate of a group to a file.
    #[track_caller]
    pub fn certify(&self, group: &str, file: &str) {
        self.wedcert(&["certify", group, "-o", file]).succeeds();
    }

    /// Writes the certificate of a group to a file, as another program might have: verified or not, with changes.
    pub fn certify_altered(&self, group: &str, file: &str, alter: impl FnOnce(&mut Certificate)) {
        self.certify(group, file);
        let mut certificate = Certificate::from_bytes(&self.read(file)).unwrap();
        alter(&mut certificate);
        self.write(file, certificate.to_binary());
    }
}

impl Run {
    /// Standard output, after exit code 0.
    #[track_caller]
    pub fn succeeds(self) -> String {
        assert_eq!(self.code, Some(0), "{}\n{}", self.stdout, self.stderr);
        self.stdout
    }

    /// Standard output as JSON, after exit code 0.
    #[track_caller]
    pub fn json(self) -> Value {
        serde_json::from_str(&self.succeeds()).unwrap()
    }

    /// Standard output, after this exit code and a message with this cause.
    #[track_caller]
    pub fn fails(self, code: i32, cause: &str) -> String {
        assert!(self.code == Some(code) && self.stderr.contains(cause), "expected {code} and {cause:?}: {self:#?}");
        self.stdout
    }
}
