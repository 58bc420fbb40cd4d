fn apply(dark_mode: Option<bool>) {
    if dark_mode.is_some() {
        println!("dark mode {dark_mode}");
    }
}

fn main() {
    apply(Some(false));
    apply(None);
}
