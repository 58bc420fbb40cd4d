class Speaker {

    private int volume;

    Speaker(int volume) {
        setVolume(volume);
    }

    int getVolume() {
        return volume;
    }

    final void setVolume(int level) {
        if (level < 0 || level > 10) {
            throw new IllegalArgumentException("out of range");
        }
        volume = level;
    }
}

void main() {
    var speaker = new Speaker(4);
    try {
        speaker.setVolume(11);
    } catch (IllegalArgumentException e) {
        IO.println("still " + speaker.getVolume());
    }
}
