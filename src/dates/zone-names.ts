/** The zones of RFC 2822, and others whose names mean one thing everywhere, in hours east of UTC. */
const commonNames = new Map(
  Object.entries({
    ...{ z: 0, ut: 0, utc: 0, gmt: 0, est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
    ...{ akst: -9, akdt: -8, hst: -10, brt: -3, art: -3 },
    ...{ wet: 0, west: 1, cet: 1, cest: 2, mez: 1, mesz: 2, eet: 2, eest: 3, msk: 3, wat: 1, sast: 2, eat: 3 },
    ...{ pkt: 5, ict: 7, wib: 7, hkt: 8, sgt: 8, myt: 8, pht: 8, jst: 9, kst: 9 },
    ...{ awst: 8, acst: 9.5, acdt: 10.5, aest: 10, aedt: 11, nzst: 12, nzdt: 13 },
  }),
);

/** Names that several places use, and what they mean to a site in one of those places. */
const localNames: readonly (readonly [zones: RegExp, names: Readonly<Record<string, number>>])[] = [
  [/^(Asia\/(Shanghai|Chongqing|Chungking|Harbin|Urumqi|Taipei|Maca[ou]|Hong_Kong)|Hongkong|PRC|ROC)$/i, { cst: 8 }],
  [/^(UTC\+8|Etc\/GMT-8)$/i, { cst: 8 }],
  [/^(America\/Havana|Cuba)$/i, { cst: -5, cdt: -4 }],
  [/^Asia\/Manila$/i, { pst: 8 }],
  [/^Asia\/Karachi$/i, { pst: 5 }],
  [/^Asia\/(Kuala_Lumpur|Kuching)$/i, { mst: 8 }],
  [/^(Asia\/(Kolkata|Calcutta|Colombo)|UTC\+5:30)$/i, { ist: 5.5 }],
  [/^(Asia\/(Jerusalem|Tel_Aviv)|Israel)$/i, { ist: 2, idt: 3 }],
  [/^(Europe\/(London|Belfast|Dublin|Guernsey|Jersey|Isle_of_Man)|GB|Eire)$/i, { bst: 1, ist: 1 }],
  [/^Asia\/(Dhaka|Dacca)$/i, { bst: 6 }],
  [/^Asia\/(Riyadh|Baghdad|Kuwait|Qatar|Bahrain|Aden)$/i, { ast: 3 }],
  [/^Asia\/(Dubai|Muscat)$/i, { gst: 4 }],
  [/^(America|Atlantic|Canada)\//i, { ast: -4, adt: -3, nst: -3.5, ndt: -2.5 }],
  [/^Australia\//i, { est: 10, edt: 11, cst: 9.5, cdt: 10.5, wst: 8 }],
];

/** The offset of a name such as `CST` in minutes east of UTC, as it is meant in the site's own time zone. */
export function offsetOfName(typed: string, siteZone: string): number | undefined {
  const name = typed.toLowerCase();
  const local = localNames.find(([zones]) => zones.test(siteZone))?.[1][name];
  const hours = local ?? commonNames.get(name);
  return hours === undefined ? undefined : hours * 60;
}
