// cargo add percent-encoding@2.3.2
use percent_encoding::{
    AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode,
};

const SEGMENT: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'-')
    .remove(b'.')
    .remove(b'_')
    .remove(b'~');

fn main() {
    println!(
        "{}",
        utf8_percent_encode("Q1/Q2 résumé.pdf", SEGMENT)
    );
}
