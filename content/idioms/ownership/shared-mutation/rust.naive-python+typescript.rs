use std::{cell::RefCell, rc::Rc};

fn main() {
    let log = Rc::new(RefCell::new(vec!["start"]));
    let audit = Rc::clone(&log);

    let seen = log.borrow();
    let count = seen.len();
    audit.borrow_mut().push("save");
    println!("{count} {seen:?}");
}
