class Song {

    private final String title;
    private int plays;

    Song(String title) {
        this.title = title;
    }

    String getTitle() {
        return title;
    }

    int getPlays() {
        return plays;
    }

    void setPlays(int plays) {
        this.plays = plays;
    }
}

void main() {
    var song = new Song("Blue");
    song.setPlays(12);
    IO.println(song.getTitle() + " " + song.getPlays());
}
