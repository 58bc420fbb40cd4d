use std::io::{self, BufRead, Write};

fn quote(
    source: impl BufRead,
    mut out: impl Write,
) -> io::Result<()> {
    for line in source.lines() {
        writeln!(out, "> {}", line?)?;
    }
    Ok(())
}

fn main() -> io::Result<()> {
    let mut out = Vec::new();
    quote("Hello\nSee you at 5\n".as_bytes(), &mut out)?;
    println!("{}", String::from_utf8_lossy(&out));
    Ok(())
}
