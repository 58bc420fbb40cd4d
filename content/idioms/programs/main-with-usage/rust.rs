use std::env;
use std::process::ExitCode;

fn main() -> ExitCode {
    let paths: Vec<_> = env::args_os().skip(1).collect();
    if paths.is_empty() {
        eprintln!("usage: shop FILE...");
        return ExitCode::from(2);
    }
    println!("reading {} files", paths.len());
    ExitCode::SUCCESS
}
