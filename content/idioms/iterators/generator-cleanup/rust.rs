struct Cursor(std::vec::IntoIter<&'static str>);

impl Iterator for Cursor {
    type Item = &'static str;

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next()
    }
}

impl Drop for Cursor {
    fn drop(&mut self) {
        println!("cursor closed");
    }
}

fn main() {
    let rows = Cursor(vec!["r1", "r2", "r3"].into_iter());
    for row in rows.take(1) {
        println!("{row}");
    }
    println!("after");
}
