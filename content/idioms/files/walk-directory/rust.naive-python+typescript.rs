// cargo add walkdir@3.1.1
use std::error::Error;
use walkdir::WalkDir;

fn main() -> Result<(), Box<dyn Error>> {
    // hide
    std::fs::create_dir_all("docs/api/v2")?;
    for name in "index.md api/auth.md api/logo.png api/v2/users.md"
        .split(' ')
    {
        std::fs::write(format!("docs/{name}"), "")?;
    }
    // show
    for entry in WalkDir::new("docs").sort_by_file_name() {
        let path = entry?.into_path();
        if path.ends_with(".md") {
            println!("{}", path.display());
        }
    }
    Ok(())
}
