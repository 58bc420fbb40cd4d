use std::io;
use std::process::Command;

fn main() -> io::Result<()> {
    let line = "echo ready | tr a-z A-Z";
    let output = Command::new("sh").args(["-c", line]).output()?;
    println!("{}", String::from_utf8_lossy(&output.stdout).trim());
    Ok(())
}
