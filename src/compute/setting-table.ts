import type { ExposureSetting } from '../engine/types';

/** One setting for every cell, or for each site a list with one for each of its cells. */
export type PoolSettings = ExposureSetting | readonly (readonly ExposureSetting[])[];

/** A run's distinct settings as JSON, so that each crosses to a thread once a batch however many cells have it. */
export class SettingTable {
  readonly texts: string[] = [];
  private readonly places = new Map<ExposureSetting, number>();

  constructor(private readonly settings: PoolSettings) {
    if ('linesKm' in settings) this.placeOf(settings);
  }

  /** Where in `texts` the settings of a site's cells stand. Undefined if all cells have the first. */
  placesAt(siteIndex: number): number[] | undefined {
    return 'linesKm' in this.settings ? undefined : this.settings[siteIndex].map((setting) => this.placeOf(setting));
  }

  private placeOf(setting: ExposureSetting): number {
    let place = this.places.get(setting);
    if (place === undefined) {
      const text = JSON.stringify(setting);
      place = this.texts.includes(text) ? this.texts.indexOf(text) : this.texts.push(text) - 1;
      this.places.set(setting, place);
    }
    return place;
  }
}
