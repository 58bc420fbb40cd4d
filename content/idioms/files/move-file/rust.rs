use std::{fs, io};

fn main() -> io::Result<()> {
    // hide
    fs::create_dir("inbox")?;
    fs::create_dir("done")?;
    fs::write("inbox/scan.pdf", "")?;
    fs::write("done/2024.pdf", "")?;
    // show
    fs::rename("inbox/scan.pdf", "done/2025.pdf")?;
    let mut names = fs::read_dir("done")?
        .map(|entry| Ok(entry?.file_name()))
        .collect::<io::Result<Vec<_>>>()?;
    names.sort();
    println!("{names:?}");
    Ok(())
}
