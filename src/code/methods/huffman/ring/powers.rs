//! Multiplying and dividing by large powers of D.

use dashu_int::UBig;

/// The table has every power whose exponent is a multiple of this. 16¹⁵ still fits a `u64`.
const TABLE_STEP: usize = 16;

/// The powers of D up to some exponent.
pub(super) enum Powers {
    /// D is 2^`bits`, so shifts will do.
    OfTwo {
        bits: usize,
    },
    Other {
        arity: u64,
        table: Vec<UBig>,
    },
}

impl Powers {
    pub fn new(arity: u64, largest_exponent: usize) -> Self {
        if arity.is_power_of_two() {
            let bits = arity.ilog2() as usize;
            return Self::OfTwo { bits };
        }
        let step = UBig::from(arity).pow(TABLE_STEP);
        let mut table = vec![UBig::ONE];
        for index in 0..largest_exponent / TABLE_STEP {
            table.push(&table[index] * &step);
        }
        Self::Other { arity, table }
    }

    /// `number` × D^`exponent`.
    pub fn multiply(&self, number: &UBig, exponent: usize) -> UBig {
        match self {
            Self::OfTwo { bits } => number << (bits * exponent),
            Self::Other { arity, table } => {
                number * &table[exponent / TABLE_STEP] * arity.pow((exponent % TABLE_STEP) as u32)
            }
        }
    }

    /// `number` / D^`exponent`, rounded down.
    pub fn divide(&self, number: &UBig, exponent: usize) -> UBig {
        match self {
            Self::OfTwo { bits } => number >> (bits * exponent),
            Self::Other { arity, table } => {
                number / &table[exponent / TABLE_STEP] / arity.pow((exponent % TABLE_STEP) as u32)
            }
        }
    }
}
