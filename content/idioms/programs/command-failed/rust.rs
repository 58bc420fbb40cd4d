use std::io;
use std::process::Command;

fn main() -> io::Result<()> {
    let output = Command::new("sh")
        .args(["-c", "echo no space >&2; exit 3"])
        .output()?;
    if !output.status.success() {
        let why = String::from_utf8_lossy(&output.stderr);
        let code = output.status.code().unwrap_or(-1);
        println!("{code} {}", why.trim());
    }
    Ok(())
}
