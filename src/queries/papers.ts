// The papers, as an algorithm's `source` cites them.
export const RFN_PAPER = "Yao, Li, Kumar, ICDE 2009";
export const RKFN_PAPER = "Wang, Cheema, Lin, Zhang, Liu, ICDE 2016";
export const RRNN_PAPER = "Hidayat, Cheema, Taniar, SSTD 2015";
export const RANN_PAPER = "Hidayat, Yang, Cheema, Taniar, TKDE 2018";
export const FDL_PAPER = "Lu, Yiu, TKDE 2011";
