use std::path::Path;

fn describe(path: &Path) -> Option<String> {
    let folder = path.parent()?.display();
    let name = path.file_name()?.display();
    let stem = path.file_stem()?.display();
    let ext = path.extension()?.display();
    Some(format!("{folder} {name} {stem} {ext}"))
}

fn main() {
    for path in ["/srv/backups/site.tar.gz", "/home/ada/cv.pdf"] {
        if let Some(parts) = describe(Path::new(path)) {
            println!("{parts}");
        }
    }
}
