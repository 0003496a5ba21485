"""The services and choices that all tariffs are written in."""

from enum import StrEnum, auto


class Service(StrEnum):
    NEW_CONNECTION = auto()
    ADDITIONAL_CONNECTION = auto()
    BKZ = auto()
    BKZ_INCREASE = auto()
    DIGGING_CREDIT = auto()
    WALL_OPENING_CREDIT = auto()
    WOODEN_POLE = auto()
    HOUSE_ENTRY_FITTING = auto()
    HOUSE_ENTRY_SUPPLY = auto()
    CONDUIT = auto()
    SPACER = auto()
    LAYING_AID = auto()
    OUTDOOR_CABINET = auto()
    TRAFFIC_MEASURES = auto()
    THIRD_PARTY_TRENCH = auto()
    WRONG_INFORMATION = auto()
    REMOVAL = auto()
    RELOCATION = auto()
    UPGRADE = auto()
    BOX_REPLACEMENT = auto()
    BOX_RELOCATION = auto()
    FUSE_REPLACEMENT = auto()
    INSULATION = auto()
    LINE_REPLACEMENT = auto()
    ROOF_FLASHING = auto()
    SITE_SUPPLY = auto()
    SITE_SUPPLY_BOX = auto()
    SITE_SUPPLY_TEST = auto()
    COMMISSIONING = auto()
    FAILED_COMMISSIONING = auto()
    RECOMMISSIONING = auto()
    TRANSFORMER_EXCHANGE = auto()
    EXTRA_TRIP = auto()
    MISSED_APPOINTMENT = auto()
    METER_TEST = auto()
    METER_EXCHANGE = auto()
    METER_FITTING = auto()
    METER_COLLECTION = auto()
    METER_DAMAGE = auto()
    SEAL_RENEWAL = auto()
    PAYMENT_NOTICE = auto()
    REMINDER = auto()
    DEBT_COLLECTION = auto()
    DISCONNECTION = auto()
    RECONNECTION = auto()
    BOUNCED_PAYMENT = auto()
    INVOICE_CHANGE = auto()
    LABOUR = auto()


class LineType(StrEnum):
    CABLE = auto()
    OVERHEAD = auto()
    CABLE_FROM_OVERHEAD = auto()


class Crossing(StrEnum):
    NONE = auto()
    LOCAL_ROAD = auto()
    CLASSIFIED_ROAD = auto()
    RAILWAY = auto()
    WATER = auto()


class Customer(StrEnum):
    HOUSEHOLD = auto()
    BUSINESS = auto()


class Voltage(StrEnum):
    LOW = auto()
    TRANSFORMER = auto()
    MEDIUM = auto()


class Effort(StrEnum):
    STANDARD = auto()
    REDUCED = auto()
    INCREASED = auto()


class Purpose(StrEnum):
    BUILDING_SITE = auto()
    EVENT = auto()


class Occasion(StrEnum):
    BUILDING_SITE = auto()
    COMMISSIONING = auto()
    FUSE_REPLACEMENT = auto()
    METER = auto()


class Metering(StrEnum):
    SLP = auto()
    RLM = auto()


class Role(StrEnum):
    FITTER = auto()
    MASTER = auto()
    ENGINEER = auto()


class Day(StrEnum):
    MON = auto()
    TUE = auto()
    WED = auto()
    THU = auto()
    FRI = auto()
    SAT = auto()
    SUN = auto()
    HOLIDAY = auto()
