use std::io::{self, BufRead, BufReader};
use std::process::{Command, Stdio};

fn main() -> io::Result<()> {
    let mut child = Command::new("seq")
        .arg("3")
        .stdout(Stdio::piped())
        .spawn()?;
    let out = child.stdout.take().expect("stdout is piped");
    for line in BufReader::new(out).lines() {
        println!("step {}", line?);
    }
    child.wait()?;
    Ok(())
}
