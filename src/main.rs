//! The `entropane` program.

#![forbid(unsafe_code)]

fn main() -> std::process::ExitCode {
    entropane::run()
}
