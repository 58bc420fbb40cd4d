byte[] exportPdf(String report) {
    throw new UnsupportedOperationException("not written yet");
}

void main() {
    try {
        exportPdf("sales");
    } catch (UnsupportedOperationException e) {
        IO.println("not available yet");
    }
}
