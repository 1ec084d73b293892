package ink

import "testing"

func TestArabicIsJoinedAndRightToLeftTextTurnedRound(t *testing.T) {
	if got, want := Visual(shape("لاب 12"), true), "12 \ufe8f\ufefb"; got != want {
		t.Errorf("got %+q, want %+q", got, want)
	}
	if got, want := shape("كتب"), "\ufedb\ufe98\ufe90"; got != want {
		t.Errorf("got %+q, want %+q", got, want)
	}
}
