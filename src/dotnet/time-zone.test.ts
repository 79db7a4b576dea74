import { describe, expect, it } from 'vitest';
import { findTimeZone } from './time-zone';
import windowsZones from './windows-zones.recorded.json';

describe('findTimeZone', () => {
  it('changes the offset at the exact millisecond', () => {
    const [zone, change] = [findTimeZone('W. Europe Standard Time')!, Date.parse('2026-03-29T01:00Z')];
    expect([zone.offsetAt(change - 1), zone.offsetAt(change)]).toEqual([3_600_000, 7_200_000]);
  });

  it('knows every Windows id', () => {
    expect(windowsZones.length).toBeGreaterThan(100);
    expect(windowsZones.filter(([id]) => !findTimeZone(id!))).toEqual([]);
  });

  it.each(['', 'Mars/Olympus', '+01:00', '__proto__', 'constructor'])('knows no zone "%s"', (id) => {
    expect(findTimeZone(id)).toBeUndefined();
  });
});
