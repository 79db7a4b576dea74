import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Build } from '../builds';
import { openRecorder, type Recorder, type Recording } from '../recorder';
import { sourceHash } from '../recorder-build';
import { completeScenario } from '../scenario-json';

/** A recorder that keeps its answers in the temporary folder until its own source changes. */
export function openCachedRecorder(build: Build): Recorder {
  const folder = path.join(os.tmpdir(), 'log4net-studio-fuzz', `${build}-${sourceHash()}`);
  fs.mkdirSync(folder, { recursive: true });
  const recorder = openRecorder(build);
  return {
    async play(input) {
      const request = JSON.stringify([input.config, completeScenario(input.scenario, build)]);
      const file = path.join(folder, createHash('sha256').update(request).digest('hex'));
      if (fs.existsSync(file)) return JSON.parse(fs.readFileSync(file, 'utf8')) as Recording;
      const recording = await recorder.play(input);
      const unfinished = `${file}.${process.pid}`;
      fs.writeFileSync(unfinished, JSON.stringify(recording));
      fs.renameSync(unfinished, file);
      return recording;
    },
    close: () => recorder.close(),
  };
}
