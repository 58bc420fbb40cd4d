fn main() {
    println!("{}", "00420".trim_start_matches('0'));
    println!("{}", "docs/api//".trim_end_matches('/'));
    println!("{}", "*_note_*".trim_matches(['*', '_']));
}
