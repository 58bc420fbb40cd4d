use std::fs;
use std::io;
use std::os::unix::fs::PermissionsExt;

fn main() -> io::Result<()> {
    // hide
    fs::write("deploy.sh", "echo hi")?;
    fs::set_permissions(
        "deploy.sh",
        fs::Permissions::from_mode(0o644),
    )?;
    // show
    fs::metadata("deploy.sh")?.permissions().set_mode(0o750);
    let mode = fs::metadata("deploy.sh")?.permissions().mode();
    let letters: String = "rwxrwxrwx"
        .char_indices()
        .map(
            |(i, c)| if mode & (0o400 >> i) != 0 { c } else { '-' },
        )
        .collect();
    println!("{letters}");
    Ok(())
}
