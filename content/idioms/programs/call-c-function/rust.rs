use std::ffi::{c_char, c_int};

unsafe extern "C" {
    fn atoi(text: *const c_char) -> c_int;
}

fn main() {
    // SAFETY: a C string literal ends in a zero byte.
    let number = unsafe { atoi(c"42 apples".as_ptr()) };
    println!("{number}");
}
