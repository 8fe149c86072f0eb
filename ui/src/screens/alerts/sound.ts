// A short tune for each kind of alert, made on the spot. Each has its own rhythm, so that pitch need not tell them apart.
import type { AlertKind } from '../../generated/desk';

/** Its pitch in hertz, and when it starts and how long it rings, in seconds. */
type Note = [pitch: number, start: number, length: number];

// prettier-ignore
const TUNES: Record<AlertKind, { wave: OscillatorType; notes: Note[] }> = {
  outbid:            { wave: 'triangle', notes: [[784, 0, 0.14], [523, 0.13, 0.3]] },
  delta_t_ending:    { wave: 'sine',     notes: [[1175, 0, 0.07], [1175, 0.16, 0.07], [1175, 0.32, 0.07]] },
  stage_changed:     { wave: 'sine',     notes: [[659, 0, 0.6]] },
  traded:            { wave: 'triangle', notes: [[523, 0, 0.14], [659, 0.09, 0.14], [784, 0.18, 0.14], [1047, 0.27, 0.45]] },
  no_ceiling:        { wave: 'triangle', notes: [[587, 0, 0.2], [880, 0.2, 0.2], [587, 0.5, 0.2], [880, 0.7, 0.2]] },
  validity_ending:   { wave: 'sine',     notes: [[880, 0, 0.35], [880, 0.45, 0.12]] },
  connection_lost:   { wave: 'sawtooth', notes: [[330, 0, 0.28], [262, 0.28, 0.28], [196, 0.56, 0.5]] },
  automation_halted: { wave: 'square',   notes: [[392, 0, 0.1], [392, 0.14, 0.1], [294, 0.28, 0.35]] },
  asset_listed:      { wave: 'sine',     notes: [[523, 0, 0.1], [784, 0.1, 0.25]] },
  deal_news:         { wave: 'sine',     notes: [[698, 0, 0.3], [587, 0.3, 0.1], [698, 0.42, 0.3]] },
};

export const ALERT_KINDS = Object.keys(TUNES) as AlertKind[];

const LOUDNESS: Partial<Record<OscillatorType, number>> = { square: 0.09, sawtooth: 0.14 };
const USUAL_LOUDNESS = 0.3;
const SILENT = 0.001;
/** A note that starts at full strength clicks. */
const ATTACK = 0.008;
const LEAD_IN = 0.03;
/** A sound device that has just been opened swallows its first moments. */
const WAKING = 0.25;
const GAP = 0.15;
/** A sound that would come later than this after its cause would mislead. */
const LONGEST_WAIT = 2.5;
const IDLE_MS = 20_000;

let context: AudioContext | undefined;
let idle: ReturnType<typeof setTimeout> | undefined;
/** When the last tune of each kind ends, on the context's clock. */
let ends: Partial<Record<AlertKind, number>> = {};

/** Tunes that come together play one after another, each kind once. Without a sound device nothing happens. */
export function play(kind: AlertKind): void {
  try {
    schedule(awake(), kind);
  } catch (error) {
    console.warn(`No sound: ${String(error)}`);
  }
}

/** An open context keeps the sound device and a thread busy, so it is closed after a quiet spell. */
function awake(): AudioContext {
  const audio = (context ??= new AudioContext());
  if (audio.state !== 'running') audio.resume().catch(() => undefined);
  clearTimeout(idle);
  idle = setTimeout(() => {
    context = undefined;
    ends = {};
    audio.close().catch(() => undefined);
  }, IDLE_MS);
  return audio;
}

function schedule(audio: AudioContext, kind: AlertKind): void {
  const now = audio.currentTime;
  const from = Math.max(now + LEAD_IN, WAKING, ...Object.values(ends).map((end) => end + GAP));
  if ((ends[kind] ?? 0) > now || from - now > LONGEST_WAIT) return;

  const { wave, notes } = TUNES[kind];
  for (const [pitch, start, length] of notes) {
    const [begin, end] = [from + start, from + start + length];
    const voice = new OscillatorNode(audio, { type: wave, frequency: pitch });
    const volume = new GainNode(audio, { gain: 0 });
    const loudness = LOUDNESS[wave] ?? USUAL_LOUDNESS;
    volume.gain.setValueAtTime(0, begin);
    volume.gain.linearRampToValueAtTime(loudness, begin + ATTACK);
    volume.gain.linearRampToValueAtTime(loudness / 2, begin + length / 2);
    volume.gain.exponentialRampToValueAtTime(SILENT, end);
    voice.connect(volume).connect(audio.destination);
    voice.start(begin);
    voice.stop(end);
    ends[kind] = end;
  }
}
