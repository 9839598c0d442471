// Sounds that let the eyes stay on the water. Each species has its own pitch and voice; a fish
// going up slides up, and one going down slides down, twice.

const PITCHES = [392, 880, 587, 1319, 294, 698, 1047, 494];
/** @type {OscillatorType[]} */
const VOICES = ["triangle", "square", "sine", "sawtooth"];

/** @type {AudioContext | undefined} */
let audio;

/**
 * @param {OscillatorType} voice
 * @param {[number, number][]} notes each note's first and last pitch
 * @param {number} seconds the length of a note
 */
function play(voice, notes, seconds) {
  const context = (audio ??= new AudioContext());
  void context.resume();
  notes.forEach(([from, to], index) => {
    const start = context.currentTime + index * seconds * 1.2;
    const tone = new OscillatorNode(context, { type: voice, frequency: from });
    const volume = new GainNode(context, {
      gain: voice === "square" || voice === "sawtooth" ? 0.15 : 0.5,
    });
    tone.frequency.setValueAtTime(from, start).exponentialRampToValueAtTime(to, start + seconds);
    volume.gain.setTargetAtTime(0, start + seconds * 0.7, seconds / 8);
    tone.connect(volume).connect(context.destination);
    tone.start(start);
    tone.stop(start + seconds * 1.15);
  });
}

/**
 * @param {number} species its place in the site's list
 * @param {boolean} up
 */
export function fishSound(species, up) {
  const pitch = PITCHES[species];
  const voice = VOICES[species % VOICES.length];
  if (up) play(voice, [[pitch, pitch * 1.25]], 0.13);
  else
    play(
      voice,
      [
        [pitch * 0.9, pitch * 0.6],
        [pitch * 0.9, pitch * 0.6],
      ],
      0.1,
    );
}

export const undoSound = () => play("sawtooth", [[130, 110]], 0.3);
export const startSound = () => play("sine", [[660, 660]], 0.2);
export const endSound = () =>
  play(
    "sine",
    [
      [1047, 1047],
      [784, 784],
      [523, 523],
      [523, 523],
    ],
    0.35,
  );
export const dueSound = () =>
  play(
    "sine",
    [
      [523, 523],
      [659, 659],
      [784, 784],
    ],
    0.4,
  );
