fn main() {
    println!("{}", "00420".trim_start_matches("0"));
    println!("{}", "docs/api//".trim_end_matches("/"));
    let note = "*_note_*".trim_start_matches("*_");
    println!("{}", note.trim_end_matches("*_"));
}
