use std::cell::OnceCell;

struct Document {
    text: String,
    words: OnceCell<usize>,
}

impl Document {
    fn words(&self) -> usize {
        *self.words.get_or_init(|| {
            println!("counting");
            self.text.split_whitespace().count()
        })
    }
}

fn main() {
    let text = "to be or not".into();
    let doc = Document { text, words: OnceCell::new() };
    println!("loaded");
    println!("{}", doc.words() + doc.words());
}
