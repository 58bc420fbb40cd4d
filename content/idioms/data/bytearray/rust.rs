fn main() -> Result<(), std::num::TryFromIntError> {
    let mut frame = vec![0_u8];
    frame.extend_from_slice(b"ping");
    frame[0] = u8::try_from(frame.len() - 1)?;
    println!("{frame:?}");
    Ok(())
}
