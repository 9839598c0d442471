// Sounds that let the eyes stay on the water. Each species has its own pitch and voice; a fish
// going up slides up, and one going down slides down, twice. Ten fish are a quick run of notes.

const PITCHES = [392, 880, 587, 1319, 294, 698, 1047, 494];
/** @type {OscillatorType[]} */
const VOICES = ["triangle", "square", "sine", "sawtooth"];

/** @type {AudioContext | undefined} */
let audio;

/** A browser lets sound begin only in a click or a key press, and stops it at a locked screen. */
export function wakeSounds() {
  const apple = /** @type {{ webkitAudioContext?: typeof AudioContext }} */ (window);
  const { audioSession } = /** @type {{ audioSession?: { type: string } }} */ (navigator);
  // Otherwise iOS plays nothing in silent mode.
  if (audioSession) audioSession.type = "playback";
  const Context = window.AudioContext ?? apple.webkitAudioContext;
  if (Context) audio ??= new Context();
  // This fails on a computer with no sound device, and the count goes on without.
  audio?.resume().catch(() => {});
  return audio;
}

/**
 * @param {OscillatorType} voice
 * @param {number[]} pitches where each note starts
 * @param {number} seconds the length of a note
 * @param {number} [slide] the ratio by which each note's pitch moves
 */
function play(voice, pitches, seconds, slide = 1) {
  const context = wakeSounds();
  if (!context) return;
  pitches.forEach((pitch, index) => {
    const start = context.currentTime + index * seconds * 1.2;
    const tone = context.createOscillator();
    const volume = context.createGain();
    tone.type = voice;
    tone.frequency.value = pitch;
    tone.frequency.setValueAtTime(pitch, start);
    tone.frequency.exponentialRampToValueAtTime(pitch * slide, start + seconds);
    volume.gain.value = voice === "square" || voice === "sawtooth" ? 0.15 : 0.5;
    volume.gain.setTargetAtTime(0, start + seconds * 0.7, seconds / 8);
    tone.connect(volume);
    volume.connect(context.destination);
    tone.start(start);
    tone.stop(start + seconds * 1.15);
  });
}

/**
 * @param {number} species its place in the site's list
 * @param {boolean} up
 * @param {boolean} ten
 */
export function fishSound(species, up, ten) {
  const pitch = (PITCHES[species] ?? PITCHES[0]) * (up ? 1 : 0.9);
  const voice = VOICES[Math.abs(species) % VOICES.length];
  const notes = Array(ten ? 4 : up ? 1 : 2).fill(pitch);
  play(voice, notes, ten ? 0.05 : up ? 0.13 : 0.1, up ? 1.25 : 0.67);
}

export const undoSound = () => play("sawtooth", [130], 0.3, 0.85);
export const startSound = () => play("sine", [660], 0.2);
export const endSound = () => play("sine", [1047, 784, 523, 523], 0.35);
export const dueSound = () => play("sine", [523, 659, 784], 0.4);
export const querySound = () => play("sine", [440, 440], 0.15, 1.5);
/** A siren, unlike any fish. */
export const refusalSound = () => play("square", [1400, 700, 1400, 700, 1400, 700], 0.09);
