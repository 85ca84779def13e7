/**
 */
package org.kerf.model.document;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * @see org.kerf.model.document.DocumentFactory
 * @model kind="package"
 * @generated
 */
public interface DocumentPackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "document";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:kerf:model:1";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "kerf";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	DocumentPackage eINSTANCE = org.kerf.model.document.internal.DocumentPackageImpl.init();

	/**
	 * The meta object id for the '{@link org.kerf.model.document.internal.SectionImpl <em>Section</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.kerf.model.document.internal.SectionImpl
	 * @see org.kerf.model.document.internal.DocumentPackageImpl#getSection()
	 * @generated
	 */
	int SECTION = 1;

	/**
	 * The feature id for the '<em><b>Entries</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SECTION__ENTRIES = 0;

	/**
	 * The number of structural features of the '<em>Section</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SECTION_FEATURE_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.kerf.model.document.internal.ModelImpl <em>Model</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.kerf.model.document.internal.ModelImpl
	 * @see org.kerf.model.document.internal.DocumentPackageImpl#getModel()
	 * @generated
	 */
	int MODEL = 0;

	/**
	 * The feature id for the '<em><b>Entries</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL__ENTRIES = SECTION__ENTRIES;

	/**
	 * The feature id for the '<em><b>Kerf</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL__KERF = SECTION_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Title</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL__TITLE = SECTION_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Units</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL__UNITS = SECTION_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Space</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL__SPACE = SECTION_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL__PARAMETERS = SECTION_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Materials</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL__MATERIALS = SECTION_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Bodies</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL__BODIES = SECTION_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Cracks</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL__CRACKS = SECTION_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Contacts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL__CONTACTS = SECTION_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Supports</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL__SUPPORTS = SECTION_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Loads</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL__LOADS = SECTION_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Initial</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL__INITIAL = SECTION_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Analysis</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL__ANALYSIS = SECTION_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Outputs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL__OUTPUTS = SECTION_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Checks</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL__CHECKS = SECTION_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Study</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL__STUDY = SECTION_FEATURE_COUNT + 15;

	/**
	 * The number of structural features of the '<em>Model</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL_FEATURE_COUNT = SECTION_FEATURE_COUNT + 16;

	/**
	 * The meta object id for the '{@link org.kerf.model.document.internal.NamedImpl <em>Named</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.kerf.model.document.internal.NamedImpl
	 * @see org.kerf.model.document.internal.DocumentPackageImpl#getNamed()
	 * @generated
	 */
	int NAMED = 2;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NAMED__NAME = 0;

	/**
	 * The number of structural features of the '<em>Named</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NAMED_FEATURE_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.kerf.model.document.internal.ContributionImpl <em>Contribution</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.kerf.model.document.internal.ContributionImpl
	 * @see org.kerf.model.document.internal.DocumentPackageImpl#getContribution()
	 * @generated
	 */
	int CONTRIBUTION = 3;

	/**
	 * The feature id for the '<em><b>Entries</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONTRIBUTION__ENTRIES = SECTION__ENTRIES;

	/**
	 * The feature id for the '<em><b>Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONTRIBUTION__TYPE = SECTION_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Bare</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONTRIBUTION__BARE = SECTION_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Contribution</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONTRIBUTION_FEATURE_COUNT = SECTION_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.kerf.model.document.internal.DefinitionImpl <em>Definition</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.kerf.model.document.internal.DefinitionImpl
	 * @see org.kerf.model.document.internal.DocumentPackageImpl#getDefinition()
	 * @generated
	 */
	int DEFINITION = 4;

	/**
	 * The feature id for the '<em><b>Entries</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEFINITION__ENTRIES = CONTRIBUTION__ENTRIES;

	/**
	 * The feature id for the '<em><b>Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEFINITION__TYPE = CONTRIBUTION__TYPE;

	/**
	 * The feature id for the '<em><b>Bare</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEFINITION__BARE = CONTRIBUTION__BARE;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEFINITION__NAME = CONTRIBUTION_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Definition</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEFINITION_FEATURE_COUNT = CONTRIBUTION_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.kerf.model.document.internal.BodyImpl <em>Body</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.kerf.model.document.internal.BodyImpl
	 * @see org.kerf.model.document.internal.DocumentPackageImpl#getBody()
	 * @generated
	 */
	int BODY = 5;

	/**
	 * The feature id for the '<em><b>Entries</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BODY__ENTRIES = SECTION__ENTRIES;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BODY__NAME = SECTION_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Shape</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BODY__SHAPE = SECTION_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Mesh</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BODY__MESH = SECTION_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Element</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BODY__ELEMENT = SECTION_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Enrichment</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BODY__ENRICHMENT = SECTION_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Material</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BODY__MATERIAL = SECTION_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Thickness</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BODY__THICKNESS = SECTION_FEATURE_COUNT + 6;

	/**
	 * The number of structural features of the '<em>Body</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BODY_FEATURE_COUNT = SECTION_FEATURE_COUNT + 7;

	/**
	 * The meta object id for the '{@link org.kerf.model.document.internal.CrackImpl <em>Crack</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.kerf.model.document.internal.CrackImpl
	 * @see org.kerf.model.document.internal.DocumentPackageImpl#getCrack()
	 * @generated
	 */
	int CRACK = 6;

	/**
	 * The feature id for the '<em><b>Entries</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRACK__ENTRIES = SECTION__ENTRIES;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRACK__NAME = SECTION_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Body</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRACK__BODY = SECTION_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Path</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRACK__PATH = SECTION_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Crack</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRACK_FEATURE_COUNT = SECTION_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.kerf.model.document.internal.SupportImpl <em>Support</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.kerf.model.document.internal.SupportImpl
	 * @see org.kerf.model.document.internal.DocumentPackageImpl#getSupport()
	 * @generated
	 */
	int SUPPORT = 7;

	/**
	 * The feature id for the '<em><b>Entries</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SUPPORT__ENTRIES = SECTION__ENTRIES;

	/**
	 * The feature id for the '<em><b>Where</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SUPPORT__WHERE = SECTION_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Body</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SUPPORT__BODY = SECTION_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Ux</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SUPPORT__UX = SECTION_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Uy</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SUPPORT__UY = SECTION_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Amplitude</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SUPPORT__AMPLITUDE = SECTION_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Support</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SUPPORT_FEATURE_COUNT = SECTION_FEATURE_COUNT + 5;

	/**
	 * The meta object id for the '{@link org.kerf.model.document.internal.InitialConditionImpl <em>Initial Condition</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.kerf.model.document.internal.InitialConditionImpl
	 * @see org.kerf.model.document.internal.DocumentPackageImpl#getInitialCondition()
	 * @generated
	 */
	int INITIAL_CONDITION = 8;

	/**
	 * The feature id for the '<em><b>Entries</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INITIAL_CONDITION__ENTRIES = SECTION__ENTRIES;

	/**
	 * The feature id for the '<em><b>Where</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INITIAL_CONDITION__WHERE = SECTION_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Velocity</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INITIAL_CONDITION__VELOCITY = SECTION_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Initial Condition</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INITIAL_CONDITION_FEATURE_COUNT = SECTION_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.kerf.model.document.internal.CheckImpl <em>Check</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.kerf.model.document.internal.CheckImpl
	 * @see org.kerf.model.document.internal.DocumentPackageImpl#getCheck()
	 * @generated
	 */
	int CHECK = 9;

	/**
	 * The feature id for the '<em><b>Entries</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK__ENTRIES = SECTION__ENTRIES;

	/**
	 * The feature id for the '<em><b>Output</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK__OUTPUT = SECTION_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Column</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK__COLUMN = SECTION_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Tip</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK__TIP = SECTION_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>At</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK__AT = SECTION_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Value</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK__VALUE = SECTION_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Within</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK__WITHIN = SECTION_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK__SOURCE = SECTION_FEATURE_COUNT + 6;

	/**
	 * The number of structural features of the '<em>Check</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK_FEATURE_COUNT = SECTION_FEATURE_COUNT + 7;

	/**
	 * The meta object id for the '{@link org.kerf.model.document.internal.EntryImpl <em>Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.kerf.model.document.internal.EntryImpl
	 * @see org.kerf.model.document.internal.DocumentPackageImpl#getEntry()
	 * @generated
	 */
	int ENTRY = 10;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ENTRY__NAME = NAMED__NAME;

	/**
	 * The feature id for the '<em><b>Value</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ENTRY__VALUE = NAMED_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ENTRY_FEATURE_COUNT = NAMED_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.kerf.model.document.internal.ValueImpl <em>Value</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.kerf.model.document.internal.ValueImpl
	 * @see org.kerf.model.document.internal.DocumentPackageImpl#getValue()
	 * @generated
	 */
	int VALUE = 11;

	/**
	 * The number of structural features of the '<em>Value</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALUE_FEATURE_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.kerf.model.document.internal.ScalarImpl <em>Scalar</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.kerf.model.document.internal.ScalarImpl
	 * @see org.kerf.model.document.internal.DocumentPackageImpl#getScalar()
	 * @generated
	 */
	int SCALAR = 12;

	/**
	 * The feature id for the '<em><b>Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCALAR__TEXT = VALUE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Scalar</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCALAR_FEATURE_COUNT = VALUE_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.kerf.model.document.internal.SequenceImpl <em>Sequence</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.kerf.model.document.internal.SequenceImpl
	 * @see org.kerf.model.document.internal.DocumentPackageImpl#getSequence()
	 * @generated
	 */
	int SEQUENCE = 13;

	/**
	 * The feature id for the '<em><b>Items</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SEQUENCE__ITEMS = VALUE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Sequence</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SEQUENCE_FEATURE_COUNT = VALUE_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.kerf.model.document.internal.MappingImpl <em>Mapping</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.kerf.model.document.internal.MappingImpl
	 * @see org.kerf.model.document.internal.DocumentPackageImpl#getMapping()
	 * @generated
	 */
	int MAPPING = 14;

	/**
	 * The feature id for the '<em><b>Entries</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MAPPING__ENTRIES = VALUE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Mapping</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MAPPING_FEATURE_COUNT = VALUE_FEATURE_COUNT + 1;


	/**
	 * Returns the meta object for class '{@link org.kerf.model.document.Model <em>Model</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Model</em>'.
	 * @see org.kerf.model.document.Model
	 * @generated
	 */
	EClass getModel();

	/**
	 * Returns the meta object for the attribute '{@link org.kerf.model.document.Model#getKerf <em>Kerf</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kerf</em>'.
	 * @see org.kerf.model.document.Model#getKerf()
	 * @see #getModel()
	 * @generated
	 */
	EAttribute getModel_Kerf();

	/**
	 * Returns the meta object for the attribute '{@link org.kerf.model.document.Model#getTitle <em>Title</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Title</em>'.
	 * @see org.kerf.model.document.Model#getTitle()
	 * @see #getModel()
	 * @generated
	 */
	EAttribute getModel_Title();

	/**
	 * Returns the meta object for the attribute '{@link org.kerf.model.document.Model#getUnits <em>Units</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Units</em>'.
	 * @see org.kerf.model.document.Model#getUnits()
	 * @see #getModel()
	 * @generated
	 */
	EAttribute getModel_Units();

	/**
	 * Returns the meta object for the attribute '{@link org.kerf.model.document.Model#getSpace <em>Space</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Space</em>'.
	 * @see org.kerf.model.document.Model#getSpace()
	 * @see #getModel()
	 * @generated
	 */
	EAttribute getModel_Space();

	/**
	 * Returns the meta object for the containment reference list '{@link org.kerf.model.document.Model#getParameters <em>Parameters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parameters</em>'.
	 * @see org.kerf.model.document.Model#getParameters()
	 * @see #getModel()
	 * @generated
	 */
	EReference getModel_Parameters();

	/**
	 * Returns the meta object for the containment reference list '{@link org.kerf.model.document.Model#getMaterials <em>Materials</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Materials</em>'.
	 * @see org.kerf.model.document.Model#getMaterials()
	 * @see #getModel()
	 * @generated
	 */
	EReference getModel_Materials();

	/**
	 * Returns the meta object for the containment reference list '{@link org.kerf.model.document.Model#getBodies <em>Bodies</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Bodies</em>'.
	 * @see org.kerf.model.document.Model#getBodies()
	 * @see #getModel()
	 * @generated
	 */
	EReference getModel_Bodies();

	/**
	 * Returns the meta object for the containment reference list '{@link org.kerf.model.document.Model#getCracks <em>Cracks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Cracks</em>'.
	 * @see org.kerf.model.document.Model#getCracks()
	 * @see #getModel()
	 * @generated
	 */
	EReference getModel_Cracks();

	/**
	 * Returns the meta object for the containment reference list '{@link org.kerf.model.document.Model#getContacts <em>Contacts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Contacts</em>'.
	 * @see org.kerf.model.document.Model#getContacts()
	 * @see #getModel()
	 * @generated
	 */
	EReference getModel_Contacts();

	/**
	 * Returns the meta object for the containment reference list '{@link org.kerf.model.document.Model#getSupports <em>Supports</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Supports</em>'.
	 * @see org.kerf.model.document.Model#getSupports()
	 * @see #getModel()
	 * @generated
	 */
	EReference getModel_Supports();

	/**
	 * Returns the meta object for the containment reference list '{@link org.kerf.model.document.Model#getLoads <em>Loads</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Loads</em>'.
	 * @see org.kerf.model.document.Model#getLoads()
	 * @see #getModel()
	 * @generated
	 */
	EReference getModel_Loads();

	/**
	 * Returns the meta object for the containment reference list '{@link org.kerf.model.document.Model#getInitial <em>Initial</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Initial</em>'.
	 * @see org.kerf.model.document.Model#getInitial()
	 * @see #getModel()
	 * @generated
	 */
	EReference getModel_Initial();

	/**
	 * Returns the meta object for the containment reference '{@link org.kerf.model.document.Model#getAnalysis <em>Analysis</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Analysis</em>'.
	 * @see org.kerf.model.document.Model#getAnalysis()
	 * @see #getModel()
	 * @generated
	 */
	EReference getModel_Analysis();

	/**
	 * Returns the meta object for the containment reference list '{@link org.kerf.model.document.Model#getOutputs <em>Outputs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Outputs</em>'.
	 * @see org.kerf.model.document.Model#getOutputs()
	 * @see #getModel()
	 * @generated
	 */
	EReference getModel_Outputs();

	/**
	 * Returns the meta object for the containment reference list '{@link org.kerf.model.document.Model#getChecks <em>Checks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Checks</em>'.
	 * @see org.kerf.model.document.Model#getChecks()
	 * @see #getModel()
	 * @generated
	 */
	EReference getModel_Checks();

	/**
	 * Returns the meta object for the containment reference '{@link org.kerf.model.document.Model#getStudy <em>Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Study</em>'.
	 * @see org.kerf.model.document.Model#getStudy()
	 * @see #getModel()
	 * @generated
	 */
	EReference getModel_Study();

	/**
	 * Returns the meta object for class '{@link org.kerf.model.document.Section <em>Section</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Section</em>'.
	 * @see org.kerf.model.document.Section
	 * @generated
	 */
	EClass getSection();

	/**
	 * Returns the meta object for the containment reference list '{@link org.kerf.model.document.Section#getEntries <em>Entries</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Entries</em>'.
	 * @see org.kerf.model.document.Section#getEntries()
	 * @see #getSection()
	 * @generated
	 */
	EReference getSection_Entries();

	/**
	 * Returns the meta object for class '{@link org.kerf.model.document.Named <em>Named</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Named</em>'.
	 * @see org.kerf.model.document.Named
	 * @generated
	 */
	EClass getNamed();

	/**
	 * Returns the meta object for the attribute '{@link org.kerf.model.document.Named#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.kerf.model.document.Named#getName()
	 * @see #getNamed()
	 * @generated
	 */
	EAttribute getNamed_Name();

	/**
	 * Returns the meta object for class '{@link org.kerf.model.document.Contribution <em>Contribution</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Contribution</em>'.
	 * @see org.kerf.model.document.Contribution
	 * @generated
	 */
	EClass getContribution();

	/**
	 * Returns the meta object for the attribute '{@link org.kerf.model.document.Contribution#getType <em>Type</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Type</em>'.
	 * @see org.kerf.model.document.Contribution#getType()
	 * @see #getContribution()
	 * @generated
	 */
	EAttribute getContribution_Type();

	/**
	 * Returns the meta object for the attribute '{@link org.kerf.model.document.Contribution#isBare <em>Bare</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bare</em>'.
	 * @see org.kerf.model.document.Contribution#isBare()
	 * @see #getContribution()
	 * @generated
	 */
	EAttribute getContribution_Bare();

	/**
	 * Returns the meta object for class '{@link org.kerf.model.document.Definition <em>Definition</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Definition</em>'.
	 * @see org.kerf.model.document.Definition
	 * @generated
	 */
	EClass getDefinition();

	/**
	 * Returns the meta object for class '{@link org.kerf.model.document.Body <em>Body</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Body</em>'.
	 * @see org.kerf.model.document.Body
	 * @generated
	 */
	EClass getBody();

	/**
	 * Returns the meta object for the containment reference '{@link org.kerf.model.document.Body#getShape <em>Shape</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Shape</em>'.
	 * @see org.kerf.model.document.Body#getShape()
	 * @see #getBody()
	 * @generated
	 */
	EReference getBody_Shape();

	/**
	 * Returns the meta object for the containment reference '{@link org.kerf.model.document.Body#getMesh <em>Mesh</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Mesh</em>'.
	 * @see org.kerf.model.document.Body#getMesh()
	 * @see #getBody()
	 * @generated
	 */
	EReference getBody_Mesh();

	/**
	 * Returns the meta object for the containment reference '{@link org.kerf.model.document.Body#getElement <em>Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Element</em>'.
	 * @see org.kerf.model.document.Body#getElement()
	 * @see #getBody()
	 * @generated
	 */
	EReference getBody_Element();

	/**
	 * Returns the meta object for the containment reference '{@link org.kerf.model.document.Body#getEnrichment <em>Enrichment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Enrichment</em>'.
	 * @see org.kerf.model.document.Body#getEnrichment()
	 * @see #getBody()
	 * @generated
	 */
	EReference getBody_Enrichment();

	/**
	 * Returns the meta object for the containment reference '{@link org.kerf.model.document.Body#getMaterial <em>Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Material</em>'.
	 * @see org.kerf.model.document.Body#getMaterial()
	 * @see #getBody()
	 * @generated
	 */
	EReference getBody_Material();

	/**
	 * Returns the meta object for the containment reference '{@link org.kerf.model.document.Body#getThickness <em>Thickness</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Thickness</em>'.
	 * @see org.kerf.model.document.Body#getThickness()
	 * @see #getBody()
	 * @generated
	 */
	EReference getBody_Thickness();

	/**
	 * Returns the meta object for class '{@link org.kerf.model.document.Crack <em>Crack</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Crack</em>'.
	 * @see org.kerf.model.document.Crack
	 * @generated
	 */
	EClass getCrack();

	/**
	 * Returns the meta object for the attribute '{@link org.kerf.model.document.Crack#getBody <em>Body</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Body</em>'.
	 * @see org.kerf.model.document.Crack#getBody()
	 * @see #getCrack()
	 * @generated
	 */
	EAttribute getCrack_Body();

	/**
	 * Returns the meta object for the containment reference '{@link org.kerf.model.document.Crack#getPath <em>Path</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Path</em>'.
	 * @see org.kerf.model.document.Crack#getPath()
	 * @see #getCrack()
	 * @generated
	 */
	EReference getCrack_Path();

	/**
	 * Returns the meta object for class '{@link org.kerf.model.document.Support <em>Support</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Support</em>'.
	 * @see org.kerf.model.document.Support
	 * @generated
	 */
	EClass getSupport();

	/**
	 * Returns the meta object for the containment reference '{@link org.kerf.model.document.Support#getWhere <em>Where</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Where</em>'.
	 * @see org.kerf.model.document.Support#getWhere()
	 * @see #getSupport()
	 * @generated
	 */
	EReference getSupport_Where();

	/**
	 * Returns the meta object for the attribute '{@link org.kerf.model.document.Support#getBody <em>Body</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Body</em>'.
	 * @see org.kerf.model.document.Support#getBody()
	 * @see #getSupport()
	 * @generated
	 */
	EAttribute getSupport_Body();

	/**
	 * Returns the meta object for the containment reference '{@link org.kerf.model.document.Support#getUx <em>Ux</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Ux</em>'.
	 * @see org.kerf.model.document.Support#getUx()
	 * @see #getSupport()
	 * @generated
	 */
	EReference getSupport_Ux();

	/**
	 * Returns the meta object for the containment reference '{@link org.kerf.model.document.Support#getUy <em>Uy</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Uy</em>'.
	 * @see org.kerf.model.document.Support#getUy()
	 * @see #getSupport()
	 * @generated
	 */
	EReference getSupport_Uy();

	/**
	 * Returns the meta object for the containment reference '{@link org.kerf.model.document.Support#getAmplitude <em>Amplitude</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Amplitude</em>'.
	 * @see org.kerf.model.document.Support#getAmplitude()
	 * @see #getSupport()
	 * @generated
	 */
	EReference getSupport_Amplitude();

	/**
	 * Returns the meta object for class '{@link org.kerf.model.document.InitialCondition <em>Initial Condition</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Initial Condition</em>'.
	 * @see org.kerf.model.document.InitialCondition
	 * @generated
	 */
	EClass getInitialCondition();

	/**
	 * Returns the meta object for the containment reference '{@link org.kerf.model.document.InitialCondition#getWhere <em>Where</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Where</em>'.
	 * @see org.kerf.model.document.InitialCondition#getWhere()
	 * @see #getInitialCondition()
	 * @generated
	 */
	EReference getInitialCondition_Where();

	/**
	 * Returns the meta object for the containment reference '{@link org.kerf.model.document.InitialCondition#getVelocity <em>Velocity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Velocity</em>'.
	 * @see org.kerf.model.document.InitialCondition#getVelocity()
	 * @see #getInitialCondition()
	 * @generated
	 */
	EReference getInitialCondition_Velocity();

	/**
	 * Returns the meta object for class '{@link org.kerf.model.document.Check <em>Check</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Check</em>'.
	 * @see org.kerf.model.document.Check
	 * @generated
	 */
	EClass getCheck();

	/**
	 * Returns the meta object for the attribute '{@link org.kerf.model.document.Check#getOutput <em>Output</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Output</em>'.
	 * @see org.kerf.model.document.Check#getOutput()
	 * @see #getCheck()
	 * @generated
	 */
	EAttribute getCheck_Output();

	/**
	 * Returns the meta object for the attribute '{@link org.kerf.model.document.Check#getColumn <em>Column</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Column</em>'.
	 * @see org.kerf.model.document.Check#getColumn()
	 * @see #getCheck()
	 * @generated
	 */
	EAttribute getCheck_Column();

	/**
	 * Returns the meta object for the attribute '{@link org.kerf.model.document.Check#getTip <em>Tip</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Tip</em>'.
	 * @see org.kerf.model.document.Check#getTip()
	 * @see #getCheck()
	 * @generated
	 */
	EAttribute getCheck_Tip();

	/**
	 * Returns the meta object for the containment reference '{@link org.kerf.model.document.Check#getAt <em>At</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>At</em>'.
	 * @see org.kerf.model.document.Check#getAt()
	 * @see #getCheck()
	 * @generated
	 */
	EReference getCheck_At();

	/**
	 * Returns the meta object for the containment reference '{@link org.kerf.model.document.Check#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Value</em>'.
	 * @see org.kerf.model.document.Check#getValue()
	 * @see #getCheck()
	 * @generated
	 */
	EReference getCheck_Value();

	/**
	 * Returns the meta object for the containment reference '{@link org.kerf.model.document.Check#getWithin <em>Within</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Within</em>'.
	 * @see org.kerf.model.document.Check#getWithin()
	 * @see #getCheck()
	 * @generated
	 */
	EReference getCheck_Within();

	/**
	 * Returns the meta object for the attribute '{@link org.kerf.model.document.Check#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.kerf.model.document.Check#getSource()
	 * @see #getCheck()
	 * @generated
	 */
	EAttribute getCheck_Source();

	/**
	 * Returns the meta object for class '{@link org.kerf.model.document.Entry <em>Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Entry</em>'.
	 * @see org.kerf.model.document.Entry
	 * @generated
	 */
	EClass getEntry();

	/**
	 * Returns the meta object for the containment reference '{@link org.kerf.model.document.Entry#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Value</em>'.
	 * @see org.kerf.model.document.Entry#getValue()
	 * @see #getEntry()
	 * @generated
	 */
	EReference getEntry_Value();

	/**
	 * Returns the meta object for class '{@link org.kerf.model.document.Value <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Value</em>'.
	 * @see org.kerf.model.document.Value
	 * @generated
	 */
	EClass getValue();

	/**
	 * Returns the meta object for class '{@link org.kerf.model.document.Scalar <em>Scalar</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Scalar</em>'.
	 * @see org.kerf.model.document.Scalar
	 * @generated
	 */
	EClass getScalar();

	/**
	 * Returns the meta object for the attribute '{@link org.kerf.model.document.Scalar#getText <em>Text</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Text</em>'.
	 * @see org.kerf.model.document.Scalar#getText()
	 * @see #getScalar()
	 * @generated
	 */
	EAttribute getScalar_Text();

	/**
	 * Returns the meta object for class '{@link org.kerf.model.document.Sequence <em>Sequence</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sequence</em>'.
	 * @see org.kerf.model.document.Sequence
	 * @generated
	 */
	EClass getSequence();

	/**
	 * Returns the meta object for the containment reference list '{@link org.kerf.model.document.Sequence#getItems <em>Items</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Items</em>'.
	 * @see org.kerf.model.document.Sequence#getItems()
	 * @see #getSequence()
	 * @generated
	 */
	EReference getSequence_Items();

	/**
	 * Returns the meta object for class '{@link org.kerf.model.document.Mapping <em>Mapping</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Mapping</em>'.
	 * @see org.kerf.model.document.Mapping
	 * @generated
	 */
	EClass getMapping();

	/**
	 * Returns the meta object for the containment reference list '{@link org.kerf.model.document.Mapping#getEntries <em>Entries</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Entries</em>'.
	 * @see org.kerf.model.document.Mapping#getEntries()
	 * @see #getMapping()
	 * @generated
	 */
	EReference getMapping_Entries();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	DocumentFactory getDocumentFactory();

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	interface Literals {
		/**
		 * The meta object literal for the '{@link org.kerf.model.document.internal.ModelImpl <em>Model</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.kerf.model.document.internal.ModelImpl
		 * @see org.kerf.model.document.internal.DocumentPackageImpl#getModel()
		 * @generated
		 */
		EClass MODEL = eINSTANCE.getModel();

		/**
		 * The meta object literal for the '<em><b>Kerf</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MODEL__KERF = eINSTANCE.getModel_Kerf();

		/**
		 * The meta object literal for the '<em><b>Title</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MODEL__TITLE = eINSTANCE.getModel_Title();

		/**
		 * The meta object literal for the '<em><b>Units</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MODEL__UNITS = eINSTANCE.getModel_Units();

		/**
		 * The meta object literal for the '<em><b>Space</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MODEL__SPACE = eINSTANCE.getModel_Space();

		/**
		 * The meta object literal for the '<em><b>Parameters</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MODEL__PARAMETERS = eINSTANCE.getModel_Parameters();

		/**
		 * The meta object literal for the '<em><b>Materials</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MODEL__MATERIALS = eINSTANCE.getModel_Materials();

		/**
		 * The meta object literal for the '<em><b>Bodies</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MODEL__BODIES = eINSTANCE.getModel_Bodies();

		/**
		 * The meta object literal for the '<em><b>Cracks</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MODEL__CRACKS = eINSTANCE.getModel_Cracks();

		/**
		 * The meta object literal for the '<em><b>Contacts</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MODEL__CONTACTS = eINSTANCE.getModel_Contacts();

		/**
		 * The meta object literal for the '<em><b>Supports</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MODEL__SUPPORTS = eINSTANCE.getModel_Supports();

		/**
		 * The meta object literal for the '<em><b>Loads</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MODEL__LOADS = eINSTANCE.getModel_Loads();

		/**
		 * The meta object literal for the '<em><b>Initial</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MODEL__INITIAL = eINSTANCE.getModel_Initial();

		/**
		 * The meta object literal for the '<em><b>Analysis</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MODEL__ANALYSIS = eINSTANCE.getModel_Analysis();

		/**
		 * The meta object literal for the '<em><b>Outputs</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MODEL__OUTPUTS = eINSTANCE.getModel_Outputs();

		/**
		 * The meta object literal for the '<em><b>Checks</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MODEL__CHECKS = eINSTANCE.getModel_Checks();

		/**
		 * The meta object literal for the '<em><b>Study</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MODEL__STUDY = eINSTANCE.getModel_Study();

		/**
		 * The meta object literal for the '{@link org.kerf.model.document.internal.SectionImpl <em>Section</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.kerf.model.document.internal.SectionImpl
		 * @see org.kerf.model.document.internal.DocumentPackageImpl#getSection()
		 * @generated
		 */
		EClass SECTION = eINSTANCE.getSection();

		/**
		 * The meta object literal for the '<em><b>Entries</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SECTION__ENTRIES = eINSTANCE.getSection_Entries();

		/**
		 * The meta object literal for the '{@link org.kerf.model.document.internal.NamedImpl <em>Named</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.kerf.model.document.internal.NamedImpl
		 * @see org.kerf.model.document.internal.DocumentPackageImpl#getNamed()
		 * @generated
		 */
		EClass NAMED = eINSTANCE.getNamed();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NAMED__NAME = eINSTANCE.getNamed_Name();

		/**
		 * The meta object literal for the '{@link org.kerf.model.document.internal.ContributionImpl <em>Contribution</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.kerf.model.document.internal.ContributionImpl
		 * @see org.kerf.model.document.internal.DocumentPackageImpl#getContribution()
		 * @generated
		 */
		EClass CONTRIBUTION = eINSTANCE.getContribution();

		/**
		 * The meta object literal for the '<em><b>Type</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONTRIBUTION__TYPE = eINSTANCE.getContribution_Type();

		/**
		 * The meta object literal for the '<em><b>Bare</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONTRIBUTION__BARE = eINSTANCE.getContribution_Bare();

		/**
		 * The meta object literal for the '{@link org.kerf.model.document.internal.DefinitionImpl <em>Definition</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.kerf.model.document.internal.DefinitionImpl
		 * @see org.kerf.model.document.internal.DocumentPackageImpl#getDefinition()
		 * @generated
		 */
		EClass DEFINITION = eINSTANCE.getDefinition();

		/**
		 * The meta object literal for the '{@link org.kerf.model.document.internal.BodyImpl <em>Body</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.kerf.model.document.internal.BodyImpl
		 * @see org.kerf.model.document.internal.DocumentPackageImpl#getBody()
		 * @generated
		 */
		EClass BODY = eINSTANCE.getBody();

		/**
		 * The meta object literal for the '<em><b>Shape</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference BODY__SHAPE = eINSTANCE.getBody_Shape();

		/**
		 * The meta object literal for the '<em><b>Mesh</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference BODY__MESH = eINSTANCE.getBody_Mesh();

		/**
		 * The meta object literal for the '<em><b>Element</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference BODY__ELEMENT = eINSTANCE.getBody_Element();

		/**
		 * The meta object literal for the '<em><b>Enrichment</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference BODY__ENRICHMENT = eINSTANCE.getBody_Enrichment();

		/**
		 * The meta object literal for the '<em><b>Material</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference BODY__MATERIAL = eINSTANCE.getBody_Material();

		/**
		 * The meta object literal for the '<em><b>Thickness</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference BODY__THICKNESS = eINSTANCE.getBody_Thickness();

		/**
		 * The meta object literal for the '{@link org.kerf.model.document.internal.CrackImpl <em>Crack</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.kerf.model.document.internal.CrackImpl
		 * @see org.kerf.model.document.internal.DocumentPackageImpl#getCrack()
		 * @generated
		 */
		EClass CRACK = eINSTANCE.getCrack();

		/**
		 * The meta object literal for the '<em><b>Body</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CRACK__BODY = eINSTANCE.getCrack_Body();

		/**
		 * The meta object literal for the '<em><b>Path</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CRACK__PATH = eINSTANCE.getCrack_Path();

		/**
		 * The meta object literal for the '{@link org.kerf.model.document.internal.SupportImpl <em>Support</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.kerf.model.document.internal.SupportImpl
		 * @see org.kerf.model.document.internal.DocumentPackageImpl#getSupport()
		 * @generated
		 */
		EClass SUPPORT = eINSTANCE.getSupport();

		/**
		 * The meta object literal for the '<em><b>Where</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SUPPORT__WHERE = eINSTANCE.getSupport_Where();

		/**
		 * The meta object literal for the '<em><b>Body</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SUPPORT__BODY = eINSTANCE.getSupport_Body();

		/**
		 * The meta object literal for the '<em><b>Ux</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SUPPORT__UX = eINSTANCE.getSupport_Ux();

		/**
		 * The meta object literal for the '<em><b>Uy</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SUPPORT__UY = eINSTANCE.getSupport_Uy();

		/**
		 * The meta object literal for the '<em><b>Amplitude</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SUPPORT__AMPLITUDE = eINSTANCE.getSupport_Amplitude();

		/**
		 * The meta object literal for the '{@link org.kerf.model.document.internal.InitialConditionImpl <em>Initial Condition</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.kerf.model.document.internal.InitialConditionImpl
		 * @see org.kerf.model.document.internal.DocumentPackageImpl#getInitialCondition()
		 * @generated
		 */
		EClass INITIAL_CONDITION = eINSTANCE.getInitialCondition();

		/**
		 * The meta object literal for the '<em><b>Where</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference INITIAL_CONDITION__WHERE = eINSTANCE.getInitialCondition_Where();

		/**
		 * The meta object literal for the '<em><b>Velocity</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference INITIAL_CONDITION__VELOCITY = eINSTANCE.getInitialCondition_Velocity();

		/**
		 * The meta object literal for the '{@link org.kerf.model.document.internal.CheckImpl <em>Check</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.kerf.model.document.internal.CheckImpl
		 * @see org.kerf.model.document.internal.DocumentPackageImpl#getCheck()
		 * @generated
		 */
		EClass CHECK = eINSTANCE.getCheck();

		/**
		 * The meta object literal for the '<em><b>Output</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHECK__OUTPUT = eINSTANCE.getCheck_Output();

		/**
		 * The meta object literal for the '<em><b>Column</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHECK__COLUMN = eINSTANCE.getCheck_Column();

		/**
		 * The meta object literal for the '<em><b>Tip</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHECK__TIP = eINSTANCE.getCheck_Tip();

		/**
		 * The meta object literal for the '<em><b>At</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CHECK__AT = eINSTANCE.getCheck_At();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CHECK__VALUE = eINSTANCE.getCheck_Value();

		/**
		 * The meta object literal for the '<em><b>Within</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CHECK__WITHIN = eINSTANCE.getCheck_Within();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHECK__SOURCE = eINSTANCE.getCheck_Source();

		/**
		 * The meta object literal for the '{@link org.kerf.model.document.internal.EntryImpl <em>Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.kerf.model.document.internal.EntryImpl
		 * @see org.kerf.model.document.internal.DocumentPackageImpl#getEntry()
		 * @generated
		 */
		EClass ENTRY = eINSTANCE.getEntry();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ENTRY__VALUE = eINSTANCE.getEntry_Value();

		/**
		 * The meta object literal for the '{@link org.kerf.model.document.internal.ValueImpl <em>Value</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.kerf.model.document.internal.ValueImpl
		 * @see org.kerf.model.document.internal.DocumentPackageImpl#getValue()
		 * @generated
		 */
		EClass VALUE = eINSTANCE.getValue();

		/**
		 * The meta object literal for the '{@link org.kerf.model.document.internal.ScalarImpl <em>Scalar</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.kerf.model.document.internal.ScalarImpl
		 * @see org.kerf.model.document.internal.DocumentPackageImpl#getScalar()
		 * @generated
		 */
		EClass SCALAR = eINSTANCE.getScalar();

		/**
		 * The meta object literal for the '<em><b>Text</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCALAR__TEXT = eINSTANCE.getScalar_Text();

		/**
		 * The meta object literal for the '{@link org.kerf.model.document.internal.SequenceImpl <em>Sequence</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.kerf.model.document.internal.SequenceImpl
		 * @see org.kerf.model.document.internal.DocumentPackageImpl#getSequence()
		 * @generated
		 */
		EClass SEQUENCE = eINSTANCE.getSequence();

		/**
		 * The meta object literal for the '<em><b>Items</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SEQUENCE__ITEMS = eINSTANCE.getSequence_Items();

		/**
		 * The meta object literal for the '{@link org.kerf.model.document.internal.MappingImpl <em>Mapping</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.kerf.model.document.internal.MappingImpl
		 * @see org.kerf.model.document.internal.DocumentPackageImpl#getMapping()
		 * @generated
		 */
		EClass MAPPING = eINSTANCE.getMapping();

		/**
		 * The meta object literal for the '<em><b>Entries</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MAPPING__ENTRIES = eINSTANCE.getMapping_Entries();

	}

} //DocumentPackage
