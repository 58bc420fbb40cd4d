use std::path::Path;

trait PathExt {
    fn is_hidden(&self) -> bool;
}

impl PathExt for Path {
    fn is_hidden(&self) -> bool {
        self.file_name()
            .is_some_and(|n| n.to_string_lossy().starts_with('.'))
    }
}

fn main() {
    println!("{}", Path::new("home/.profile").is_hidden());
}
