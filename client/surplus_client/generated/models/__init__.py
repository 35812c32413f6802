"""Contains all the data models used in inputs/outputs"""

from .admissibility import Admissibility
from .admissibility_report import AdmissibilityReport
from .admissibility_report_links import AdmissibilityReportLinks
from .allocation import Allocation
from .allocation_grids import AllocationGrids
from .allocation_request import AllocationRequest
from .allocation_request_method import AllocationRequestMethod
from .allocation_result import AllocationResult
from .allocation_result_links import AllocationResultLinks
from .allocation_result_mandate_breaches import AllocationResultMandateBreaches
from .allocation_result_trades import AllocationResultTrades
from .allocation_series import AllocationSeries
from .amounts import Amounts
from .amounts_grids import AmountsGrids
from .amounts_series import AmountsSeries
from .any_result import AnyResult
from .any_result_links import AnyResultLinks
from .appetite_finding import AppetiteFinding
from .appetite_finding_status import AppetiteFindingStatus
from .asset import Asset
from .asset_capital import AssetCapital
from .asset_capital_class_type_0 import AssetCapitalClassType0
from .asset_credit_quality_step_type_1 import AssetCreditQualityStepType1
from .asset_history import AssetHistory
from .assets_calibration import AssetsCalibration
from .assets_calibration_links import AssetsCalibrationLinks
from .assets_calibration_standard_errors import AssetsCalibrationStandardErrors
from .assets_fit import AssetsFit
from .assets_fit_values import AssetsFitValues
from .assets_form import AssetsForm
from .assets_form_date_order_type_0 import AssetsFormDateOrderType0
from .assets_form_date_part_type_0 import AssetsFormDatePartType0
from .assets_form_decimal_mark_type_0 import AssetsFormDecimalMarkType0
from .assets_form_delimiter_type_0 import AssetsFormDelimiterType0
from .assets_form_rate_date_order_type_0 import AssetsFormRateDateOrderType0
from .assets_form_rate_date_part_type_0 import AssetsFormRateDatePartType0
from .assets_form_rate_decimal_mark_type_0 import AssetsFormRateDecimalMarkType0
from .assets_form_rate_delimiter_type_0 import AssetsFormRateDelimiterType0
from .assets_form_rate_per_type_0 import AssetsFormRatePerType0
from .assets_form_rate_rows_type_0 import AssetsFormRateRowsType0
from .assets_form_rate_unit_type_0 import AssetsFormRateUnitType0
from .assets_form_unit_type_0 import AssetsFormUnitType0
from .assets_form_values_type_0 import AssetsFormValuesType0
from .assets_fragment import AssetsFragment
from .assets_options import AssetsOptions
from .assets_options_date_order_type_0 import AssetsOptionsDateOrderType0
from .assets_options_date_part_type_0 import AssetsOptionsDatePartType0
from .assets_options_decimal_mark_type_0 import AssetsOptionsDecimalMarkType0
from .assets_options_delimiter_type_0 import AssetsOptionsDelimiterType0
from .assets_options_rate_date_order_type_0 import AssetsOptionsRateDateOrderType0
from .assets_options_rate_date_part_type_0 import AssetsOptionsRateDatePartType0
from .assets_options_rate_decimal_mark_type_0 import AssetsOptionsRateDecimalMarkType0
from .assets_options_rate_delimiter_type_0 import AssetsOptionsRateDelimiterType0
from .assets_options_rate_per_type_0 import AssetsOptionsRatePerType0
from .assets_options_rate_rows_type_0 import AssetsOptionsRateRowsType0
from .assets_options_rate_unit_type_0 import AssetsOptionsRateUnitType0
from .assets_options_unit_type_0 import AssetsOptionsUnitType0
from .assets_options_values_type_0 import AssetsOptionsValuesType0
from .backtest_form import BacktestForm
from .backtest_request import BacktestRequest
from .backtest_request_method import BacktestRequestMethod
from .backtest_result import BacktestResult
from .backtest_result_links import BacktestResultLinks
from .backtest_result_shares import BacktestResultShares
from .backtest_result_shares_additional_property import BacktestResultSharesAdditionalProperty
from .backtest_result_strategies import BacktestResultStrategies
from .balance_sheet import BalanceSheet
from .balance_sheet_calibration_warnings_type_0 import BalanceSheetCalibrationWarningsType0
from .balance_sheet_current_type_0 import BalanceSheetCurrentType0
from .batch import Batch
from .batch_item import BatchItem
from .batch_item_kind_type_0 import BatchItemKindType0
from .batch_item_request import BatchItemRequest
from .batch_links import BatchLinks
from .batch_page import BatchPage
from .batch_request import BatchRequest
from .batch_request_base_type_0 import BatchRequestBaseType0
from .batch_request_batch_item import BatchRequestBatchItem
from .batch_request_batch_item_kind_type_0 import BatchRequestBatchItemKindType0
from .batch_request_batch_item_request import BatchRequestBatchItemRequest
from .batch_request_kind import BatchRequestKind
from .batch_request_sweep_type_0 import BatchRequestSweepType0
from .batch_status import BatchStatus
from .binding_limits import BindingLimits
from .binding_limits_bond import BindingLimitsBond
from .binding_limits_grids import BindingLimitsGrids
from .binding_limits_grids_bond_item_item import BindingLimitsGridsBondItemItem
from .binding_limits_grids_stock_item_item import BindingLimitsGridsStockItemItem
from .binding_limits_series import BindingLimitsSeries
from .binding_limits_series_bond_item import BindingLimitsSeriesBondItem
from .binding_limits_series_stock_item import BindingLimitsSeriesStockItem
from .binding_limits_stock import BindingLimitsStock
from .bond import Bond
from .breach import Breach
from .breach_probability import BreachProbability
from .breach_probability_period import BreachProbabilityPeriod
from .by_quantity import ByQuantity
from .capital_request import CapitalRequest
from .capital_request_method import CapitalRequestMethod
from .capital_result import CapitalResult
from .capital_result_assets import CapitalResultAssets
from .capital_result_lines import CapitalResultLines
from .capital_result_links import CapitalResultLinks
from .capital_result_rules import CapitalResultRules
from .capital_settings import CapitalSettings
from .capital_settings_overrides import CapitalSettingsOverrides
from .capital_settings_rules import CapitalSettingsRules
from .check import Check
from .checks import Checks
from .claims_calibration import ClaimsCalibration
from .claims_calibration_links import ClaimsCalibrationLinks
from .claims_calibration_standard_errors import ClaimsCalibrationStandardErrors
from .claims_fit import ClaimsFit
from .claims_fit_law import ClaimsFitLaw
from .claims_form import ClaimsForm
from .claims_form_date_order_type_0 import ClaimsFormDateOrderType0
from .claims_form_date_part_type_0 import ClaimsFormDatePartType0
from .claims_form_decimal_mark_type_0 import ClaimsFormDecimalMarkType0
from .claims_form_delimiter_type_0 import ClaimsFormDelimiterType0
from .claims_form_law_type_0 import ClaimsFormLawType0
from .claims_form_unit_type_0 import ClaimsFormUnitType0
from .claims_fragment import ClaimsFragment
from .claims_options import ClaimsOptions
from .claims_options_date_order_type_0 import ClaimsOptionsDateOrderType0
from .claims_options_date_part_type_0 import ClaimsOptionsDatePartType0
from .claims_options_decimal_mark_type_0 import ClaimsOptionsDecimalMarkType0
from .claims_options_delimiter_type_0 import ClaimsOptionsDelimiterType0
from .claims_options_law_type_0 import ClaimsOptionsLawType0
from .claims_options_unit_type_0 import ClaimsOptionsUnitType0
from .company import Company
from .constant_amounts import ConstantAmounts
from .convergence_request import ConvergenceRequest
from .convergence_request_method import ConvergenceRequestMethod
from .convergence_result import ConvergenceResult
from .convergence_result_links import ConvergenceResultLinks
from .convergence_settings import ConvergenceSettings
from .correlation_matrix import CorrelationMatrix
from .correlations import Correlations
from .counts import Counts
from .curve_calibration import CurveCalibration
from .curve_calibration_links import CurveCalibrationLinks
from .curve_calibration_standard_errors import CurveCalibrationStandardErrors
from .curve_fit import CurveFit
from .curve_fit_compounding import CurveFitCompounding
from .curve_fit_curve_type import CurveFitCurveType
from .curve_form import CurveForm
from .curve_form_compounding_type_0 import CurveFormCompoundingType0
from .curve_form_curve_type_type_0 import CurveFormCurveTypeType0
from .curve_form_date_order_type_0 import CurveFormDateOrderType0
from .curve_form_date_part_type_0 import CurveFormDatePartType0
from .curve_form_decimal_mark_type_0 import CurveFormDecimalMarkType0
from .curve_form_delimiter_type_0 import CurveFormDelimiterType0
from .curve_form_maturity_unit_type_0 import CurveFormMaturityUnitType0
from .curve_form_unit_type_0 import CurveFormUnitType0
from .curve_fragment import CurveFragment
from .curve_options import CurveOptions
from .curve_options_compounding_type_0 import CurveOptionsCompoundingType0
from .curve_options_curve_type_type_0 import CurveOptionsCurveTypeType0
from .curve_options_date_order_type_0 import CurveOptionsDateOrderType0
from .curve_options_date_part_type_0 import CurveOptionsDatePartType0
from .curve_options_decimal_mark_type_0 import CurveOptionsDecimalMarkType0
from .curve_options_delimiter_type_0 import CurveOptionsDelimiterType0
from .curve_options_maturity_unit_type_0 import CurveOptionsMaturityUnitType0
from .curve_options_unit_type_0 import CurveOptionsUnitType0
from .decision_gain import DecisionGain
from .decision_gain_source import DecisionGainSource
from .decision_simulation import DecisionSimulation
from .edge_check import EdgeCheck
from .empirical_claims import EmpiricalClaims
from .error_estimate import ErrorEstimate
from .estimate import Estimate
from .excess_of_loss import ExcessOfLoss
from .excess_of_loss_retention_type_1 import ExcessOfLossRetentionType1
from .exponential_claims import ExponentialClaims
from .fan import Fan
from .field_error import FieldError
from .fitted_asset import FittedAsset
from .fitted_claims_line import FittedClaimsLine
from .fitted_correlations import FittedCorrelations
from .fitted_curve import FittedCurve
from .fitted_liabilities import FittedLiabilities
from .fitted_reserves import FittedReserves
from .fitted_reserves_line import FittedReservesLine
from .fitted_short_rate import FittedShortRate
from .floor_finding import FloorFinding
from .frontier_outcome import FrontierOutcome
from .frontier_point import FrontierPoint
from .frontier_point_portfolio import FrontierPointPortfolio
from .frontier_point_shares import FrontierPointShares
from .frontier_request import FrontierRequest
from .frontier_request_method import FrontierRequestMethod
from .frontier_result import FrontierResult
from .frontier_result_links import FrontierResultLinks
from .frontier_result_strategy import FrontierResultStrategy
from .frontier_row import FrontierRow
from .frontier_settings import FrontierSettings
from .gain import Gain
from .gamma_claims import GammaClaims
from .generalized_pareto_claims import GeneralizedParetoClaims
from .get_allocation_report_format import GetAllocationReportFormat
from .get_batch_results_format import GetBatchResultsFormat
from .get_grids_format import GetGridsFormat
from .get_simulation_scenarios_frequency import GetSimulationScenariosFrequency
from .given_capital import GivenCapital
from .grid_comparison import GridComparison
from .grid_size import GridSize
from .group import Group
from .health import Health
from .held_assets import HeldAssets
from .held_assets_holdings import HeldAssetsHoldings
from .histogram import Histogram
from .holdings_grids import HoldingsGrids
from .holdings_grids_holdings import HoldingsGridsHoldings
from .holdings_series import HoldingsSeries
from .holdings_series_holdings import HoldingsSeriesHoldings
from .implied import Implied
from .implied_asset import ImpliedAsset
from .implied_assets import ImpliedAssets
from .implied_line import ImpliedLine
from .implied_lines import ImpliedLines
from .initial_error import InitialError
from .item_page import ItemPage
from .item_result import ItemResult
from .item_result_parameters import ItemResultParameters
from .item_result_status import ItemResultStatus
from .job import Job
from .job_links import JobLinks
from .job_page import JobPage
from .job_status import JobStatus
from .level_estimate import LevelEstimate
from .liabilities import Liabilities
from .limits import Limits
from .limits_cost import LimitsCost
from .line import Line
from .line_capital import LineCapital
from .lognormal_claims import LognormalClaims
from .mandate import Mandate
from .mandate_assets import MandateAssets
from .model import Model
from .model_calibration_warnings_type_0 import ModelCalibrationWarningsType0
from .model_current_type_0 import ModelCurrentType0
from .moments import Moments
from .notice import Notice
from .numerics import Numerics
from .objective_surface import ObjectiveSurface
from .one_year_loss import OneYearLoss
from .open_model import OpenModel
from .open_model_calibration_warnings_type_0 import OpenModelCalibrationWarningsType0
from .open_model_current_type_0 import OpenModelCurrentType0
from .open_sheet import OpenSheet
from .open_sheet_calibration_warnings_type_0 import OpenSheetCalibrationWarningsType0
from .open_sheet_current_type_0 import OpenSheetCurrentType0
from .origin import Origin
from .overview import Overview
from .overview_blocks_item import OverviewBlocksItem
from .point import Point
from .point_grids import PointGrids
from .point_series import PointSeries
from .point_slopes import PointSlopes
from .portfolio import Portfolio
from .portfolio_grids import PortfolioGrids
from .portfolio_grids_holdings import PortfolioGridsHoldings
from .portfolio_grids_shares import PortfolioGridsShares
from .portfolio_holdings import PortfolioHoldings
from .portfolio_series import PortfolioSeries
from .portfolio_series_holdings import PortfolioSeriesHoldings
from .portfolio_series_shares import PortfolioSeriesShares
from .portfolio_shares import PortfolioShares
from .position import Position
from .position_holdings import PositionHoldings
from .position_limit import PositionLimit
from .position_shares import PositionShares
from .prediction import Prediction
from .premium_shift import PremiumShift
from .premium_shift_basis import PremiumShiftBasis
from .premium_shift_higher_type_0 import PremiumShiftHigherType0
from .premium_shift_lower_type_0 import PremiumShiftLowerType0
from .preset import Preset
from .problem import Problem
from .projection_bound import ProjectionBound
from .proposed_solution import ProposedSolution
from .quota_share import QuotaShare
from .quota_share_retained_share_type_1 import QuotaShareRetainedShareType1
from .ranked_law import RankedLaw
from .ranked_law_kind import RankedLawKind
from .ranked_law_standard_errors import RankedLawStandardErrors
from .read import Read
from .read_date_order_type_0 import ReadDateOrderType0
from .read_decimal_mark import ReadDecimalMark
from .read_delimiter_type_0 import ReadDelimiterType0
from .read_unit import ReadUnit
from .rebalancing import Rebalancing
from .rebalancing_costs import RebalancingCosts
from .rebalancing_frequency import RebalancingFrequency
from .requirement import Requirement
from .requirement_rules import RequirementRules
from .reserves import Reserves
from .residual_check import ResidualCheck
from .residual_norms import ResidualNorms
from .residual_norms_generator import ResidualNormsGenerator
from .residual_norms_strategy import ResidualNormsStrategy
from .residual_settings import ResidualSettings
from .residuals_request import ResidualsRequest
from .residuals_request_method import ResidualsRequestMethod
from .residuals_result import ResidualsResult
from .residuals_result_links import ResidualsResultLinks
from .robustness import Robustness
from .robustness_source import RobustnessSource
from .rule import Rule
from .rung import Rung
from .rung_holdings import RungHoldings
from .rung_shares import RungShares
from .same_risk import SameRisk
from .sample_mean import SampleMean
from .sample_paths import SamplePaths
from .sample_paths_surplus import SamplePathsSurplus
from .scenario_options import ScenarioOptions
from .scenario_options_date_order_type_0 import ScenarioOptionsDateOrderType0
from .scenario_options_decimal_mark_type_0 import ScenarioOptionsDecimalMarkType0
from .scenario_options_delimiter_type_0 import ScenarioOptionsDelimiterType0
from .scenario_options_rate_unit_type_0 import ScenarioOptionsRateUnitType0
from .scenario_options_return_unit_type_0 import ScenarioOptionsReturnUnitType0
from .scenario_options_time_unit_type_0 import ScenarioOptionsTimeUnitType0
from .scenario_options_values_type_0 import ScenarioOptionsValuesType0
from .scenario_summary import ScenarioSummary
from .scenario_summary_assets import ScenarioSummaryAssets
from .scenario_summary_values import ScenarioSummaryValues
from .scenario_table import ScenarioTable
from .scenario_table_date_order_type_0 import ScenarioTableDateOrderType0
from .scenario_table_decimal_mark_type_0 import ScenarioTableDecimalMarkType0
from .scenario_table_delimiter_type_0 import ScenarioTableDelimiterType0
from .scenario_table_kind import ScenarioTableKind
from .sensitivities_request import SensitivitiesRequest
from .sensitivities_request_method import SensitivitiesRequestMethod
from .sensitivities_result import SensitivitiesResult
from .sensitivities_result_links import SensitivitiesResultLinks
from .sensitivity import Sensitivity
from .sensitivity_scheme import SensitivityScheme
from .sensitivity_settings import SensitivitySettings
from .sheet_initial_error import SheetInitialError
from .sheet_initial_error_holdings import SheetInitialErrorHoldings
from .sheet_point import SheetPoint
from .sheet_point_binding_type_0 import SheetPointBindingType0
from .sheet_point_binding_type_0_additional_property import SheetPointBindingType0AdditionalProperty
from .sheet_point_floor_type_0 import SheetPointFloorType0
from .sheet_point_grids import SheetPointGrids
from .sheet_point_grids_binding_type_0 import SheetPointGridsBindingType0
from .sheet_point_grids_binding_type_0_additional_property_item_item import (
    SheetPointGridsBindingType0AdditionalPropertyItemItem,
)
from .sheet_point_grids_floor_type_0_item_item import SheetPointGridsFloorType0ItemItem
from .sheet_point_grids_retained_share_type_0 import SheetPointGridsRetainedShareType0
from .sheet_point_grids_retention_type_0 import SheetPointGridsRetentionType0
from .sheet_point_grids_shadow_prices_type_0 import SheetPointGridsShadowPricesType0
from .sheet_point_retained_share_type_0 import SheetPointRetainedShareType0
from .sheet_point_retention_type_0 import SheetPointRetentionType0
from .sheet_point_series import SheetPointSeries
from .sheet_point_series_binding_type_0 import SheetPointSeriesBindingType0
from .sheet_point_series_binding_type_0_additional_property_item import (
    SheetPointSeriesBindingType0AdditionalPropertyItem,
)
from .sheet_point_series_floor_type_0_item import SheetPointSeriesFloorType0Item
from .sheet_point_series_retained_share_type_0 import SheetPointSeriesRetainedShareType0
from .sheet_point_series_retention_type_0 import SheetPointSeriesRetentionType0
from .sheet_point_series_shadow_prices_type_0 import SheetPointSeriesShadowPricesType0
from .sheet_point_shadow_prices_type_0 import SheetPointShadowPricesType0
from .short_rate import ShortRate
from .short_rate_calibration import ShortRateCalibration
from .short_rate_calibration_links import ShortRateCalibrationLinks
from .short_rate_calibration_standard_errors import ShortRateCalibrationStandardErrors
from .short_rate_fit import ShortRateFit
from .short_rate_fit_verdict import ShortRateFitVerdict
from .short_rate_form import ShortRateForm
from .short_rate_form_date_order_type_0 import ShortRateFormDateOrderType0
from .short_rate_form_date_part_type_0 import ShortRateFormDatePartType0
from .short_rate_form_decimal_mark_type_0 import ShortRateFormDecimalMarkType0
from .short_rate_form_delimiter_type_0 import ShortRateFormDelimiterType0
from .short_rate_form_per_type_0 import ShortRateFormPerType0
from .short_rate_form_rows_type_0 import ShortRateFormRowsType0
from .short_rate_form_unit_type_0 import ShortRateFormUnitType0
from .short_rate_fragment import ShortRateFragment
from .short_rate_options import ShortRateOptions
from .short_rate_options_date_order_type_0 import ShortRateOptionsDateOrderType0
from .short_rate_options_date_part_type_0 import ShortRateOptionsDatePartType0
from .short_rate_options_decimal_mark_type_0 import ShortRateOptionsDecimalMarkType0
from .short_rate_options_delimiter_type_0 import ShortRateOptionsDelimiterType0
from .short_rate_options_per_type_0 import ShortRateOptionsPerType0
from .short_rate_options_rows_type_0 import ShortRateOptionsRowsType0
from .short_rate_options_unit_type_0 import ShortRateOptionsUnitType0
from .simulation_request import SimulationRequest
from .simulation_request_method import SimulationRequestMethod
from .simulation_result import SimulationResult
from .simulation_result_links import SimulationResultLinks
from .simulation_result_shares import SimulationResultShares
from .simulation_result_shares_additional_property import SimulationResultSharesAdditionalProperty
from .simulation_result_strategies import SimulationResultStrategies
from .simulation_settings import SimulationSettings
from .simulation_settings_constant_shares_type_0 import SimulationSettingsConstantSharesType0
from .simulation_settings_scheme import SimulationSettingsScheme
from .simulation_settings_strategies_type_0_item import SimulationSettingsStrategiesType0Item
from .skipped_rows import SkippedRows
from .slopes import Slopes
from .solution_summary import SolutionSummary
from .solution_summary_links import SolutionSummaryLinks
from .solve_request import SolveRequest
from .solve_request_method import SolveRequestMethod
from .solvency_floor import SolvencyFloor
from .solvency_result import SolvencyResult
from .state import State
from .states import States
from .stock import Stock
from .stock_calibration import StockCalibration
from .stock_calibration_links import StockCalibrationLinks
from .stock_calibration_standard_errors import StockCalibrationStandardErrors
from .stock_fit import StockFit
from .stock_form import StockForm
from .stock_form_date_order_type_0 import StockFormDateOrderType0
from .stock_form_date_part_type_0 import StockFormDatePartType0
from .stock_form_decimal_mark_type_0 import StockFormDecimalMarkType0
from .stock_form_delimiter_type_0 import StockFormDelimiterType0
from .stock_form_rate_date_order_type_0 import StockFormRateDateOrderType0
from .stock_form_rate_date_part_type_0 import StockFormRateDatePartType0
from .stock_form_rate_decimal_mark_type_0 import StockFormRateDecimalMarkType0
from .stock_form_rate_delimiter_type_0 import StockFormRateDelimiterType0
from .stock_form_rate_per_type_0 import StockFormRatePerType0
from .stock_form_rate_rows_type_0 import StockFormRateRowsType0
from .stock_form_rate_unit_type_0 import StockFormRateUnitType0
from .stock_form_unit_type_0 import StockFormUnitType0
from .stock_fragment import StockFragment
from .stock_options import StockOptions
from .stock_options_date_order_type_0 import StockOptionsDateOrderType0
from .stock_options_date_part_type_0 import StockOptionsDatePartType0
from .stock_options_decimal_mark_type_0 import StockOptionsDecimalMarkType0
from .stock_options_delimiter_type_0 import StockOptionsDelimiterType0
from .stock_options_rate_date_order_type_0 import StockOptionsRateDateOrderType0
from .stock_options_rate_date_part_type_0 import StockOptionsRateDatePartType0
from .stock_options_rate_decimal_mark_type_0 import StockOptionsRateDecimalMarkType0
from .stock_options_rate_delimiter_type_0 import StockOptionsRateDelimiterType0
from .stock_options_rate_per_type_0 import StockOptionsRatePerType0
from .stock_options_rate_rows_type_0 import StockOptionsRateRowsType0
from .stock_options_rate_unit_type_0 import StockOptionsRateUnitType0
from .stock_options_unit_type_0 import StockOptionsUnitType0
from .stock_volatility import StockVolatility
from .strategy_result import StrategyResult
from .strategy_result_gains import StrategyResultGains
from .strategy_result_method_type_0 import StrategyResultMethodType0
from .trading_result import TradingResult
from .triangle_calibration import TriangleCalibration
from .triangle_calibration_links import TriangleCalibrationLinks
from .triangle_calibration_standard_errors import TriangleCalibrationStandardErrors
from .triangle_fit import TriangleFit
from .triangle_fit_amounts import TriangleFitAmounts
from .triangle_fit_basis import TriangleFitBasis
from .triangle_form import TriangleForm
from .triangle_form_amounts_type_0 import TriangleFormAmountsType0
from .triangle_form_basis_type_0 import TriangleFormBasisType0
from .triangle_form_date_order_type_0 import TriangleFormDateOrderType0
from .triangle_form_date_part_type_0 import TriangleFormDatePartType0
from .triangle_form_decimal_mark_type_0 import TriangleFormDecimalMarkType0
from .triangle_form_delimiter_type_0 import TriangleFormDelimiterType0
from .triangle_form_development_unit_type_0 import TriangleFormDevelopmentUnitType0
from .triangle_form_unit_type_0 import TriangleFormUnitType0
from .triangle_fragment import TriangleFragment
from .triangle_options import TriangleOptions
from .triangle_options_amounts_type_0 import TriangleOptionsAmountsType0
from .triangle_options_basis_type_0 import TriangleOptionsBasisType0
from .triangle_options_date_order_type_0 import TriangleOptionsDateOrderType0
from .triangle_options_date_part_type_0 import TriangleOptionsDatePartType0
from .triangle_options_decimal_mark_type_0 import TriangleOptionsDecimalMarkType0
from .triangle_options_delimiter_type_0 import TriangleOptionsDelimiterType0
from .triangle_options_development_unit_type_0 import TriangleOptionsDevelopmentUnitType0
from .triangle_options_unit_type_0 import TriangleOptionsUnitType0
from .utility_diagnosis import UtilityDiagnosis
from .utility_diagnosis_estimator import UtilityDiagnosisEstimator
from .utility_diagnosis_status import UtilityDiagnosisStatus
from .workbook_form import WorkbookForm
from .workbook_request import WorkbookRequest
from .workbook_request_request import WorkbookRequestRequest
from .zero_curve import ZeroCurve

__all__ = (
    "Admissibility",
    "AdmissibilityReport",
    "AdmissibilityReportLinks",
    "Allocation",
    "AllocationGrids",
    "AllocationRequest",
    "AllocationRequestMethod",
    "AllocationResult",
    "AllocationResultLinks",
    "AllocationResultMandateBreaches",
    "AllocationResultTrades",
    "AllocationSeries",
    "Amounts",
    "AmountsGrids",
    "AmountsSeries",
    "AnyResult",
    "AnyResultLinks",
    "AppetiteFinding",
    "AppetiteFindingStatus",
    "Asset",
    "AssetCapital",
    "AssetCapitalClassType0",
    "AssetCreditQualityStepType1",
    "AssetHistory",
    "AssetsCalibration",
    "AssetsCalibrationLinks",
    "AssetsCalibrationStandardErrors",
    "AssetsFit",
    "AssetsFitValues",
    "AssetsForm",
    "AssetsFormDateOrderType0",
    "AssetsFormDatePartType0",
    "AssetsFormDecimalMarkType0",
    "AssetsFormDelimiterType0",
    "AssetsFormRateDateOrderType0",
    "AssetsFormRateDatePartType0",
    "AssetsFormRateDecimalMarkType0",
    "AssetsFormRateDelimiterType0",
    "AssetsFormRatePerType0",
    "AssetsFormRateRowsType0",
    "AssetsFormRateUnitType0",
    "AssetsFormUnitType0",
    "AssetsFormValuesType0",
    "AssetsFragment",
    "AssetsOptions",
    "AssetsOptionsDateOrderType0",
    "AssetsOptionsDatePartType0",
    "AssetsOptionsDecimalMarkType0",
    "AssetsOptionsDelimiterType0",
    "AssetsOptionsRateDateOrderType0",
    "AssetsOptionsRateDatePartType0",
    "AssetsOptionsRateDecimalMarkType0",
    "AssetsOptionsRateDelimiterType0",
    "AssetsOptionsRatePerType0",
    "AssetsOptionsRateRowsType0",
    "AssetsOptionsRateUnitType0",
    "AssetsOptionsUnitType0",
    "AssetsOptionsValuesType0",
    "BacktestForm",
    "BacktestRequest",
    "BacktestRequestMethod",
    "BacktestResult",
    "BacktestResultLinks",
    "BacktestResultShares",
    "BacktestResultSharesAdditionalProperty",
    "BacktestResultStrategies",
    "BalanceSheet",
    "BalanceSheetCalibrationWarningsType0",
    "BalanceSheetCurrentType0",
    "Batch",
    "BatchItem",
    "BatchItemKindType0",
    "BatchItemRequest",
    "BatchLinks",
    "BatchPage",
    "BatchRequest",
    "BatchRequestBaseType0",
    "BatchRequestBatchItem",
    "BatchRequestBatchItemKindType0",
    "BatchRequestBatchItemRequest",
    "BatchRequestKind",
    "BatchRequestSweepType0",
    "BatchStatus",
    "BindingLimits",
    "BindingLimitsBond",
    "BindingLimitsGrids",
    "BindingLimitsGridsBondItemItem",
    "BindingLimitsGridsStockItemItem",
    "BindingLimitsSeries",
    "BindingLimitsSeriesBondItem",
    "BindingLimitsSeriesStockItem",
    "BindingLimitsStock",
    "Bond",
    "Breach",
    "BreachProbability",
    "BreachProbabilityPeriod",
    "ByQuantity",
    "CapitalRequest",
    "CapitalRequestMethod",
    "CapitalResult",
    "CapitalResultAssets",
    "CapitalResultLines",
    "CapitalResultLinks",
    "CapitalResultRules",
    "CapitalSettings",
    "CapitalSettingsOverrides",
    "CapitalSettingsRules",
    "Check",
    "Checks",
    "ClaimsCalibration",
    "ClaimsCalibrationLinks",
    "ClaimsCalibrationStandardErrors",
    "ClaimsFit",
    "ClaimsFitLaw",
    "ClaimsForm",
    "ClaimsFormDateOrderType0",
    "ClaimsFormDatePartType0",
    "ClaimsFormDecimalMarkType0",
    "ClaimsFormDelimiterType0",
    "ClaimsFormLawType0",
    "ClaimsFormUnitType0",
    "ClaimsFragment",
    "ClaimsOptions",
    "ClaimsOptionsDateOrderType0",
    "ClaimsOptionsDatePartType0",
    "ClaimsOptionsDecimalMarkType0",
    "ClaimsOptionsDelimiterType0",
    "ClaimsOptionsLawType0",
    "ClaimsOptionsUnitType0",
    "Company",
    "ConstantAmounts",
    "ConvergenceRequest",
    "ConvergenceRequestMethod",
    "ConvergenceResult",
    "ConvergenceResultLinks",
    "ConvergenceSettings",
    "CorrelationMatrix",
    "Correlations",
    "Counts",
    "CurveCalibration",
    "CurveCalibrationLinks",
    "CurveCalibrationStandardErrors",
    "CurveFit",
    "CurveFitCompounding",
    "CurveFitCurveType",
    "CurveForm",
    "CurveFormCompoundingType0",
    "CurveFormCurveTypeType0",
    "CurveFormDateOrderType0",
    "CurveFormDatePartType0",
    "CurveFormDecimalMarkType0",
    "CurveFormDelimiterType0",
    "CurveFormMaturityUnitType0",
    "CurveFormUnitType0",
    "CurveFragment",
    "CurveOptions",
    "CurveOptionsCompoundingType0",
    "CurveOptionsCurveTypeType0",
    "CurveOptionsDateOrderType0",
    "CurveOptionsDatePartType0",
    "CurveOptionsDecimalMarkType0",
    "CurveOptionsDelimiterType0",
    "CurveOptionsMaturityUnitType0",
    "CurveOptionsUnitType0",
    "DecisionGain",
    "DecisionGainSource",
    "DecisionSimulation",
    "EdgeCheck",
    "EmpiricalClaims",
    "ErrorEstimate",
    "Estimate",
    "ExcessOfLoss",
    "ExcessOfLossRetentionType1",
    "ExponentialClaims",
    "Fan",
    "FieldError",
    "FittedAsset",
    "FittedClaimsLine",
    "FittedCorrelations",
    "FittedCurve",
    "FittedLiabilities",
    "FittedReserves",
    "FittedReservesLine",
    "FittedShortRate",
    "FloorFinding",
    "FrontierOutcome",
    "FrontierPoint",
    "FrontierPointPortfolio",
    "FrontierPointShares",
    "FrontierRequest",
    "FrontierRequestMethod",
    "FrontierResult",
    "FrontierResultLinks",
    "FrontierResultStrategy",
    "FrontierRow",
    "FrontierSettings",
    "Gain",
    "GammaClaims",
    "GeneralizedParetoClaims",
    "GetAllocationReportFormat",
    "GetBatchResultsFormat",
    "GetGridsFormat",
    "GetSimulationScenariosFrequency",
    "GivenCapital",
    "GridComparison",
    "GridSize",
    "Group",
    "Health",
    "HeldAssets",
    "HeldAssetsHoldings",
    "Histogram",
    "HoldingsGrids",
    "HoldingsGridsHoldings",
    "HoldingsSeries",
    "HoldingsSeriesHoldings",
    "Implied",
    "ImpliedAsset",
    "ImpliedAssets",
    "ImpliedLine",
    "ImpliedLines",
    "InitialError",
    "ItemPage",
    "ItemResult",
    "ItemResultParameters",
    "ItemResultStatus",
    "Job",
    "JobLinks",
    "JobPage",
    "JobStatus",
    "LevelEstimate",
    "Liabilities",
    "Limits",
    "LimitsCost",
    "Line",
    "LineCapital",
    "LognormalClaims",
    "Mandate",
    "MandateAssets",
    "Model",
    "ModelCalibrationWarningsType0",
    "ModelCurrentType0",
    "Moments",
    "Notice",
    "Numerics",
    "ObjectiveSurface",
    "OneYearLoss",
    "OpenModel",
    "OpenModelCalibrationWarningsType0",
    "OpenModelCurrentType0",
    "OpenSheet",
    "OpenSheetCalibrationWarningsType0",
    "OpenSheetCurrentType0",
    "Origin",
    "Overview",
    "OverviewBlocksItem",
    "Point",
    "PointGrids",
    "PointSeries",
    "PointSlopes",
    "Portfolio",
    "PortfolioGrids",
    "PortfolioGridsHoldings",
    "PortfolioGridsShares",
    "PortfolioHoldings",
    "PortfolioSeries",
    "PortfolioSeriesHoldings",
    "PortfolioSeriesShares",
    "PortfolioShares",
    "Position",
    "PositionHoldings",
    "PositionLimit",
    "PositionShares",
    "Prediction",
    "PremiumShift",
    "PremiumShiftBasis",
    "PremiumShiftHigherType0",
    "PremiumShiftLowerType0",
    "Preset",
    "Problem",
    "ProjectionBound",
    "ProposedSolution",
    "QuotaShare",
    "QuotaShareRetainedShareType1",
    "RankedLaw",
    "RankedLawKind",
    "RankedLawStandardErrors",
    "Read",
    "ReadDateOrderType0",
    "ReadDecimalMark",
    "ReadDelimiterType0",
    "ReadUnit",
    "Rebalancing",
    "RebalancingCosts",
    "RebalancingFrequency",
    "Requirement",
    "RequirementRules",
    "Reserves",
    "ResidualCheck",
    "ResidualNorms",
    "ResidualNormsGenerator",
    "ResidualNormsStrategy",
    "ResidualSettings",
    "ResidualsRequest",
    "ResidualsRequestMethod",
    "ResidualsResult",
    "ResidualsResultLinks",
    "Robustness",
    "RobustnessSource",
    "Rule",
    "Rung",
    "RungHoldings",
    "RungShares",
    "SameRisk",
    "SampleMean",
    "SamplePaths",
    "SamplePathsSurplus",
    "ScenarioOptions",
    "ScenarioOptionsDateOrderType0",
    "ScenarioOptionsDecimalMarkType0",
    "ScenarioOptionsDelimiterType0",
    "ScenarioOptionsRateUnitType0",
    "ScenarioOptionsReturnUnitType0",
    "ScenarioOptionsTimeUnitType0",
    "ScenarioOptionsValuesType0",
    "ScenarioSummary",
    "ScenarioSummaryAssets",
    "ScenarioSummaryValues",
    "ScenarioTable",
    "ScenarioTableDateOrderType0",
    "ScenarioTableDecimalMarkType0",
    "ScenarioTableDelimiterType0",
    "ScenarioTableKind",
    "SensitivitiesRequest",
    "SensitivitiesRequestMethod",
    "SensitivitiesResult",
    "SensitivitiesResultLinks",
    "Sensitivity",
    "SensitivityScheme",
    "SensitivitySettings",
    "SheetInitialError",
    "SheetInitialErrorHoldings",
    "SheetPoint",
    "SheetPointBindingType0",
    "SheetPointBindingType0AdditionalProperty",
    "SheetPointFloorType0",
    "SheetPointGrids",
    "SheetPointGridsBindingType0",
    "SheetPointGridsBindingType0AdditionalPropertyItemItem",
    "SheetPointGridsFloorType0ItemItem",
    "SheetPointGridsRetainedShareType0",
    "SheetPointGridsRetentionType0",
    "SheetPointGridsShadowPricesType0",
    "SheetPointRetainedShareType0",
    "SheetPointRetentionType0",
    "SheetPointSeries",
    "SheetPointSeriesBindingType0",
    "SheetPointSeriesBindingType0AdditionalPropertyItem",
    "SheetPointSeriesFloorType0Item",
    "SheetPointSeriesRetainedShareType0",
    "SheetPointSeriesRetentionType0",
    "SheetPointSeriesShadowPricesType0",
    "SheetPointShadowPricesType0",
    "ShortRate",
    "ShortRateCalibration",
    "ShortRateCalibrationLinks",
    "ShortRateCalibrationStandardErrors",
    "ShortRateFit",
    "ShortRateFitVerdict",
    "ShortRateForm",
    "ShortRateFormDateOrderType0",
    "ShortRateFormDatePartType0",
    "ShortRateFormDecimalMarkType0",
    "ShortRateFormDelimiterType0",
    "ShortRateFormPerType0",
    "ShortRateFormRowsType0",
    "ShortRateFormUnitType0",
    "ShortRateFragment",
    "ShortRateOptions",
    "ShortRateOptionsDateOrderType0",
    "ShortRateOptionsDatePartType0",
    "ShortRateOptionsDecimalMarkType0",
    "ShortRateOptionsDelimiterType0",
    "ShortRateOptionsPerType0",
    "ShortRateOptionsRowsType0",
    "ShortRateOptionsUnitType0",
    "SimulationRequest",
    "SimulationRequestMethod",
    "SimulationResult",
    "SimulationResultLinks",
    "SimulationResultShares",
    "SimulationResultSharesAdditionalProperty",
    "SimulationResultStrategies",
    "SimulationSettings",
    "SimulationSettingsConstantSharesType0",
    "SimulationSettingsScheme",
    "SimulationSettingsStrategiesType0Item",
    "SkippedRows",
    "Slopes",
    "SolutionSummary",
    "SolutionSummaryLinks",
    "SolveRequest",
    "SolveRequestMethod",
    "SolvencyFloor",
    "SolvencyResult",
    "State",
    "States",
    "Stock",
    "StockCalibration",
    "StockCalibrationLinks",
    "StockCalibrationStandardErrors",
    "StockFit",
    "StockForm",
    "StockFormDateOrderType0",
    "StockFormDatePartType0",
    "StockFormDecimalMarkType0",
    "StockFormDelimiterType0",
    "StockFormRateDateOrderType0",
    "StockFormRateDatePartType0",
    "StockFormRateDecimalMarkType0",
    "StockFormRateDelimiterType0",
    "StockFormRatePerType0",
    "StockFormRateRowsType0",
    "StockFormRateUnitType0",
    "StockFormUnitType0",
    "StockFragment",
    "StockOptions",
    "StockOptionsDateOrderType0",
    "StockOptionsDatePartType0",
    "StockOptionsDecimalMarkType0",
    "StockOptionsDelimiterType0",
    "StockOptionsRateDateOrderType0",
    "StockOptionsRateDatePartType0",
    "StockOptionsRateDecimalMarkType0",
    "StockOptionsRateDelimiterType0",
    "StockOptionsRatePerType0",
    "StockOptionsRateRowsType0",
    "StockOptionsRateUnitType0",
    "StockOptionsUnitType0",
    "StockVolatility",
    "StrategyResult",
    "StrategyResultGains",
    "StrategyResultMethodType0",
    "TradingResult",
    "TriangleCalibration",
    "TriangleCalibrationLinks",
    "TriangleCalibrationStandardErrors",
    "TriangleFit",
    "TriangleFitAmounts",
    "TriangleFitBasis",
    "TriangleForm",
    "TriangleFormAmountsType0",
    "TriangleFormBasisType0",
    "TriangleFormDateOrderType0",
    "TriangleFormDatePartType0",
    "TriangleFormDecimalMarkType0",
    "TriangleFormDelimiterType0",
    "TriangleFormDevelopmentUnitType0",
    "TriangleFormUnitType0",
    "TriangleFragment",
    "TriangleOptions",
    "TriangleOptionsAmountsType0",
    "TriangleOptionsBasisType0",
    "TriangleOptionsDateOrderType0",
    "TriangleOptionsDatePartType0",
    "TriangleOptionsDecimalMarkType0",
    "TriangleOptionsDelimiterType0",
    "TriangleOptionsDevelopmentUnitType0",
    "TriangleOptionsUnitType0",
    "UtilityDiagnosis",
    "UtilityDiagnosisEstimator",
    "UtilityDiagnosisStatus",
    "WorkbookForm",
    "WorkbookRequest",
    "WorkbookRequestRequest",
    "ZeroCurve",
)
