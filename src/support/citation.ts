/** A publication, with the fields of BibTeX. */
export interface Citation {
  key: string;
  type: "article" | "inproceedings" | "misc";
  /** Each as "Surname, Initials", or the name of an organisation. */
  authors: string[];
  title: string;
  /** The journal or the conference, by its short name. */
  venue?: string;
  year?: number;
  volume?: string;
  pages?: string;
  url?: string;
  note?: string;
}
